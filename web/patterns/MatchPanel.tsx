import type { VNode } from 'preact';
import {
  type Automaton,
  FORMS,
  type Form,
  type PatternList,
  type Run,
} from '../../wasm_runtime/workbench/patterns.ts';
import { useQuery } from '../compiler/query.ts';
import { EmptyState, Loading } from '../controls/EmptyState.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { cutStepOf, looksAt, Moment } from '../phases/automaton/moment.ts';
import { visible } from '../phases/automaton/Narration.tsx';
import { type Naming, RunNarration } from '../phases/automaton/RunNarration.tsx';
import { RunPlayer } from '../phases/automaton/RunPlayer.tsx';
import { Tape } from '../phases/automaton/Tape.tsx';
import { WholeOrPart } from '../phases/automaton/WholeOrPart.tsx';
import { clamp } from '../phases/common/numbers.ts';
import { useTogether } from '../phases/common/use-together.ts';
import { useWindow } from '../phases/drawing/use-window.ts';
import { input } from '../state/document.ts';
import { NoAutomaton, stateOf, titleOf } from './common.tsx';
import { state, update } from './state.ts';

const MOST_RESULTS = 200;
const NAMES = { nfa: 'NFA', dfa: 'DFA', minimal: 'Minimal DFA' } as const;
const QUERIES = { nfa: 'patternNfa', dfa: 'patternDfa', minimal: 'patternMinimal' } as const;
const CHOICES = FORMS.map((value) => ({ value, label: NAMES[value] }));

/** Runs the user's text through one of the three automata. */
export function MatchPanel(): VNode {
  const form = FORMS.find((each) => each === state.value.form) ?? 'minimal';
  const cuts = useQuery('patternList')?.value.cuts ?? true;
  return (
    <div class="stepping">
      <div class="patterns-text">
        <textarea
          class="field code"
          aria-label="Text to match"
          placeholder={cuts ? 'Text to cut into tokens' : 'Words to try, one to a line'}
          spellcheck={false}
          autocapitalize="off"
          rows={3}
          value={input.value}
          onInput={(event) => {
            input.value = event.currentTarget.value;
          }}
        />
        <Segmented
          label="Automaton to run"
          options={CHOICES}
          value={form}
          onChange={(chosen) => update({ form: chosen })}
        />
      </div>
      <Running key={form} form={form} />
    </div>
  );
}

function Running({ form }: { form: Form }): VNode {
  const answers = useTogether(
    useQuery('patternRun', { form, text: input.value }),
    useQuery(QUERIES[form]),
    useQuery('patternList'),
  );
  if (!answers) return <Loading />;
  const [{ value: run, request }, { value: built }, { value: list }] = answers;
  if (!run || !built) return <NoAutomaton />;
  if (run.steps.action.length === 0) {
    return (
      <EmptyState title={run.whole ? 'Type some text above' : 'This text takes too many steps'} />
    );
  }
  return (
    <Stepper form={form} automaton={built.automaton} list={list} run={run} text={request.text} />
  );
}

interface StepperProps {
  form: Form;
  automaton: Automaton;
  list: PatternList;
  run: Run;
  text: string;
}

function Stepper({ form, automaton, list, run, text }: StepperProps): VNode {
  const step = clamp(state.value.matchStep, 0, run.steps.action.length - 1);
  const moment = new Moment(automaton, run, text, step);
  const looks = looksAt(moment);
  const naming: Naming = {
    state: (id) => titleOf(form, id),
    pattern: (index) => list.patterns[index]?.name,
    isSkipped: (index) => list.patterns[index].skipped,
    cuts: list.cuts,
  };
  const seek = (matchStep: number): void => update({ matchStep });
  return (
    <>
      <Results moment={moment} naming={naming} onSeek={seek} />
      <div class="toolbar">
        <RunPlayer label="Step of the run" moment={moment} naming={naming} onSeek={seek} />
      </div>
      <div class="stepping-now">
        <Tape moment={moment} title={naming.state} />
        <RunNarration moment={moment} naming={naming} />
      </div>
      <WholeOrPart
        automaton={automaton}
        label={`The ${NAMES[form]}, running`}
        fileEnding={`-${form}.svg`}
        focus={moment.statesAt(step)[0]}
        state={(id) => ({ ...stateOf(form, automaton, list, id), look: looks.state(id) })}
        edge={looks.edge}
      />
    </>
  );
}

interface ResultsProps {
  moment: Moment;
  naming: Naming;
  onSeek(step: number): void;
}

/** The tokens, or the verdict on each word. Choosing one goes to the step that decided it. */
function Results({ moment: { run, text, lexeme }, naming, onSeek }: ResultsProps): VNode {
  const { start, end, pattern } = run.lexemes;
  const first = useWindow(0, start.length, MOST_RESULTS, lexeme);
  const shown = Array.from(start.subarray(first, first + MOST_RESULTS), (_, at) => first + at);
  const [success, failure] = naming.cuts ? [undefined, 'no token'] : ['match', 'no match'];
  return (
    <ol class="patterns-results" aria-label={naming.cuts ? 'Tokens' : 'Words'}>
      {first > 0 && <li>…</li>}
      {shown
        .filter((index) => pattern[index] < 0 || !naming.isSkipped(pattern[index]))
        .map((index) => (
          <li key={index}>
            <button
              type="button"
              data-tone={pattern[index] < 0 ? 'error' : 'success'}
              aria-current={index === lexeme || undefined}
              onClick={() => onSeek(cutStepOf(run, index))}
            >
              <code>{visible(text.slice(start[index], end[index]), 24) || 'ε'}</code>{' '}
              {pattern[index] < 0 ? failure : (success ?? naming.pattern(pattern[index]))}
            </button>
          </li>
        ))}
      {first + MOST_RESULTS < start.length && <li>… step on for more</li>}
      {!run.whole && <li>The rest of the text takes too many steps.</li>}
    </ol>
  );
}
