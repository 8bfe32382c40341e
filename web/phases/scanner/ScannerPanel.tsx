import { ScanText } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Action } from '../../../wasm_runtime/workbench/patterns.ts';
import { isCurrent } from '../../compiler/query.ts';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { highlight, setHighlight } from '../../state/highlight.ts';
import { characterAt, lastAtMost, Moment } from '../automaton/moment.ts';
import { type Naming, RunNarration } from '../automaton/RunNarration.tsx';
import { RunPlayer } from '../automaton/RunPlayer.tsx';
import { Tape } from '../automaton/Tape.tsx';
import { clamp } from '../common/numbers.ts';
import { Facts } from './Facts.tsx';
import { ScannerView, ViewChoice } from './ScannerView.tsx';
import { state, update } from './state.ts';
import { type Scan, useScan } from './use-scan.ts';
import './scanner.css';

export function ScannerPanel(): VNode {
  const scan = useScan();
  if (!scan) return <Loading />;
  if (scan.run.steps.action.length > 0) return <Stepper scan={scan} />;
  return scan.run.whole ? (
    <EmptyState icon={ScanText} title="There is no text to scan">
      Type a program, and step through it here a character at a time.
    </EmptyState>
  ) : (
    <EmptyState icon={ScanText} title="The first token is too long to step through" />
  );
}

function Stepper({ scan }: { scan: Scan }): VNode {
  const { run, source, folding, tokens, language } = scan;
  const { automaton, rules } = folding;
  const last = run.steps.action.length - 1;
  const step = clamp(state.value.step, 0, last);
  const moment = useMemo(() => new Moment(automaton, run, source, step), [scan, step]);
  useFollowing(scan, moment);

  const naming: Naming = {
    state: String,
    pattern: (rule) => rules[rule]?.name,
    isSkipped: (rule) => rules[rule].class === undefined,
    cuts: true,
  };

  function seek(to: number): void {
    update({ step: to });
    pointAt(scan, new Moment(automaton, run, source, to));
  }

  const rule = moment.action === Action.cut ? rules[moment.pattern] : undefined;
  const token = language.tokenKinds[tokens.kind[lastAtMost(tokens.start, moment.start)]];
  const remark =
    step === last && !run.whole
      ? 'The program is too long to step through any further.'
      : rule?.remark;

  return (
    <div class="stepping scanner">
      <div class="toolbar">
        <RunPlayer label="Scanner step" moment={moment} naming={naming} onSeek={seek} />
        <ViewChoice rules={rules} />
      </div>
      <div class="stepping-now">
        <Tape moment={moment} title={String} />
        <RunNarration
          moment={moment}
          naming={naming}
          token={rule?.readsOn ? token.name : undefined}
        >
          {remark && <span class="scanner-remark"> {remark}</span>}
        </RunNarration>
        <Facts moment={moment} naming={naming} />
      </div>
      <ScannerView scan={scan} moment={moment} />
    </div>
  );
}

/** Shows the lexeme so far in the source and the other panels. */
function pointAt(scan: Scan, { start, offset }: Moment): void {
  const end = Math.max(offset, start + characterAt(scan.source, start).length);
  if (isCurrent(scan)) setHighlight({ span: { start, end }, origin: 'Scanner', kind: 'cursor' });
}

/** Goes to the lexeme that the user chooses in the source or in another panel. */
function useFollowing(scan: Scan, moment: Moment): void {
  const pointed = highlight.value?.kind === 'cursor' ? highlight.value : undefined;
  // A position that came from a link, or was left earlier, counts for more than an old cursor.
  const followed = useRef(moment.step > 0 ? pointed : undefined);
  useLayoutEffect(() => {
    if (!pointed && moment.step > 0) pointAt(scan, moment);
  }, []);
  useLayoutEffect(() => {
    if (!pointed || pointed === followed.current || !isCurrent(scan)) return;
    followed.current = pointed;
    if (pointed.origin === 'Scanner') return;
    const { start, firstStep } = scan.run.lexemes;
    const lexeme = lastAtMost(start, pointed.span.start);
    if (lexeme !== moment.lexeme) update({ step: firstStep[lexeme] });
  }, [pointed, scan]);
}
