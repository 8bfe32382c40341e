import type { JSX } from 'preact';
import type { GrammarGoal } from '../../wasm_runtime/share/content.ts';
import { methodNames, methods } from '../../wasm_runtime/workbench/grammar.ts';
import { useQuery } from '../compiler/query.ts';
import { Message } from '../controls/Message.tsx';

interface GrammarGoalFieldsProps {
  goal: GrammarGoal;
  onChange(goal: GrammarGoal): void;
}

/** What an exercise asks of a grammar: its language, and the method that must parse it. */
export function GrammarGoalFields({ goal, onChange }: GrammarGoalFieldsProps): JSX.Element {
  const comparison = useQuery('grammarCompare', { other: goal.language })?.value;
  return (
    <>
      <label class="labelled">
        The language, as any grammar of it
        <textarea
          class="field code"
          rows={7}
          wrap="off"
          spellcheck={false}
          value={goal.language}
          onInput={({ currentTarget }) => onChange({ ...goal, language: currentTarget.value })}
        />
      </label>
      {comparison?.verdict === 'unreadable' && (
        <p class="caution" role="alert">
          <Message text={comparison.summary} />
        </p>
      )}
      <label class="labelled">
        The answer must be
        <select
          class="field"
          value={goal.method}
          onChange={({ currentTarget }) => onChange({ ...goal, method: currentTarget.value })}
        >
          {methods.map((method) => (
            <option key={method} value={method}>
              {methodNames[method]}
            </option>
          ))}
          <option value="">Any grammar of the language</option>
        </select>
      </label>
    </>
  );
}
