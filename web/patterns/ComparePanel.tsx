import { GitCompare } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Comparison, PatternList } from '../../wasm_runtime/workbench/patterns.ts';
import { type Answer, useQuery } from '../compiler/query.ts';
import { EmptyState, Loading } from '../controls/EmptyState.tsx';
import { Narration, Quoted } from '../phases/automaton/Narration.tsx';
import { clamp } from '../phases/common/numbers.ts';
import { Picker } from '../phases/common/Picker.tsx';
import { label } from '../phases/common/text.ts';
import { NoAutomaton } from './common.tsx';
import { state, update } from './state.ts';

/** Tells two of the patterns apart by a shortest word. */
export function ComparePanel(): VNode {
  const list = useQuery('patternList');
  if (!list) return <Loading />;
  const { length } = list.value.patterns;
  if (length === 0) return <NoAutomaton />;
  if (length > 1) return <Comparing list={list} />;
  return (
    <EmptyState icon={GitCompare} title="There is only one pattern">
      Write another on the next line, to find a shortest word that only one of them matches.
    </EmptyState>
  );
}

function Comparing({ list }: { list: Answer<'patternList'> }): VNode {
  const { patterns } = list.value;
  const [first, second] = [state.value.first, state.value.second].map((index) =>
    clamp(index, 0, patterns.length - 1),
  );
  const answer = useQuery('patternComparison', { first, second });
  const options = patterns.map(({ name, start, end }) =>
    label(`${name}  ${list.source.slice(start, end)}`, 40),
  );
  return (
    <div class="stepping">
      <div class="toolbar">
        <Picker
          label="First pattern"
          options={options}
          chosen={first}
          onChoose={(it) => update({ first: it })}
        />
        and
        <Picker
          label="Second pattern"
          options={options}
          chosen={second}
          onChoose={(it) => update({ second: it })}
        />
      </div>
      {!answer && <Loading />}
      {answer?.value === null && (
        <EmptyState title="Too large to compare">
          Together these two pass a limit on the size of a DFA.
        </EmptyState>
      )}
      {answer?.value && (
        <Outcome words={answer.value} names={namesOf(list.value, answer.request)} />
      )}
    </div>
  );
}

function namesOf({ patterns }: PatternList, pair: { first: number; second: number }): string[] {
  return [pair.first, pair.second].map((index) => patterns[index]?.name ?? '');
}

function Outcome({ words, names: [first, second] }: { words: Comparison; names: string[] }): VNode {
  const { onlyFirst, onlySecond, both } = words;
  const isSame = onlyFirst === undefined && onlySecond === undefined;

  function relation(): string {
    if (isSame) return `${first} and ${second} match exactly the same words, of every length.`;
    if (onlyFirst === undefined) return `${second} matches all that ${first} does, and more.`;
    if (onlySecond === undefined) return `${first} matches all that ${second} does, and more.`;
    return both === undefined
      ? 'No word matches both.'
      : 'Each matches words that the other does not.';
  }

  const row = (heading: string, word: string | undefined): VNode => (
    <div>
      <dt>{heading}</dt>
      <dd>
        {word === undefined ? 'none' : <Quoted text={word} limit={10_000} />}
        {word === '' && ' the empty word'}
      </dd>
    </div>
  );
  return (
    <div class="patterns-comparison">
      <Narration heading={isSame ? 'Same' : 'Different'} tone={isSame ? 'success' : 'warning'}>
        {relation()}
      </Narration>
      <dl>
        {row(`A shortest word that only ${first} matches`, onlyFirst)}
        {row(`A shortest word that only ${second} matches`, onlySecond)}
        {row('A shortest word that both match', both)}
      </dl>
    </div>
  );
}
