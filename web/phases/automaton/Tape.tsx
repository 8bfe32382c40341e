import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Action } from '../../../wasm_runtime/workbench/patterns.ts';
import { scale } from '../../state/settings.ts';
import { useSize } from '../common/use-size.ts';
import { characterAt, type Moment } from './moment.ts';
import { visible } from './Narration.tsx';
import './stepping.css';

/** In pixels, as stepping.css has it. */
const CELL_WIDTH = 26;
/** The cells kept in view before the lexeme, and after the reading head. */
const CONTEXT = 4;

interface TapeProps {
  moment: Moment;
  title(state: number): string;
}

/** The text a character to a cell, with the state that each led to. The narration says it too. */
export function Tape({ moment, title }: TapeProps): VNode {
  const root = useRef<HTMLDivElement>(null);
  const count = Math.max(CONTEXT + 2, Math.floor(useSize(root).width / (CELL_WIDTH * scale.value)));
  const { text, start, offset, action, accepting, latestMove } = moment;
  const reach = moment.offsetAt(latestMove);
  const isCut = action === Action.cut;
  const acceptedTo = moment.hasFailed || accepting < 0 ? start : moment.offsetAt(accepting);

  function partAt(at: number): string | undefined {
    if (at < start) return 'done';
    if (moment.hasFailed && at < (isCut ? offset : reach)) return 'error';
    if (at < (isCut ? offset : acceptedTo)) return 'accepted';
    if (at >= reach) return undefined;
    return action === Action.move ? 'read' : 'abandoned';
  }

  let at = Math.max(0, start - CONTEXT, reach + CONTEXT - count);
  // Not in the middle of a character.
  if (at > 0 && characterAt(text, at - 1).length === 2) at--;
  const states = new Map<number, string>();
  for (let move = latestMove; move > moment.first && moment.offsetAt(move) > at; move--) {
    if (!moment.run.sets) states.set(moment.offsetAt(move - 1), title(moment.statesAt(move)[0]));
  }
  const cells: VNode[] = [];
  while (cells.length < count && at <= text.length) {
    const character = characterAt(text, at);
    cells.push(
      <span class="tape-cell" data-part={partAt(at)} data-next={at === offset || undefined}>
        <span class="tape-character">{character ? visible(character, 1) : '∎'}</span>
        <span class="tape-state">{states.get(at)}</span>
      </span>,
    );
    at += character.length || 1;
  }
  return (
    <div ref={root} class="tape" aria-hidden="true">
      {cells}
    </div>
  );
}
