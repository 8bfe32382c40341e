import { ChevronsLeft, ChevronsRight, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { Action } from '../../../wasm_runtime/workbench/patterns.ts';
import { IconButton } from '../../controls/Button.tsx';
import { Player } from '../common/Player.tsx';
import { cutStepOf, type Moment } from './moment.ts';
import type { Naming } from './RunNarration.tsx';

interface RunPlayerProps {
  label: string;
  moment: Moment;
  naming: Naming;
  onSeek(step: number): void;
}

/** Moves through a run by steps, by tokens, and to where the automaton sticks. */
export function RunPlayer({ label, moment, naming, onSeek }: RunPlayerProps): VNode {
  const { run, step } = moment;
  const { action } = run.steps;
  const { pattern } = run.lexemes;
  const later = action.indexOf(Action.stuck, step + 1);
  const stuck = later < 0 ? action.indexOf(Action.stuck) : later;
  const unit = naming.cuts ? 'token' : 'word';

  /** The step that ends the nearest token in a direction. */
  function tokenEnd(by: number): number {
    let lexeme = by > 0 && step < moment.last ? moment.lexeme : moment.lexeme + by;
    while (pattern[lexeme] >= 0 && naming.isSkipped(pattern[lexeme])) lexeme += by;
    return lexeme < 0 ? 0 : cutStepOf(run, lexeme);
  }

  return (
    <Player
      label={label}
      taken={step}
      last={action.length - 1}
      restAt={later}
      onSeek={onSeek}
      shortcuts={(go) => (
        <>
          <IconButton
            icon={ChevronsLeft}
            label={`Previous ${unit}`}
            onClick={() => go(tokenEnd(-1))}
          />
          <IconButton icon={ChevronsRight} label={`Next ${unit}`} onClick={() => go(tokenEnd(1))} />
          {naming.cuts && stuck >= 0 && (
            <IconButton icon={Undo2} label="Next retreat or error" onClick={() => go(stuck)} />
          )}
        </>
      )}
    />
  );
}
