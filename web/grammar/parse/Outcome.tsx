import { CircleCheck, CircleX } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Span } from '../../../wasm_runtime/compiler/results.ts';
import { Message } from '../../controls/Message.tsx';
import { formatCount, label } from '../../phases/common/text.ts';
import { parsePosition } from '../common/positions.ts';
import { END_OF_INPUT } from '../common/symbols.ts';
import type { About } from '../common/use-grammar.ts';

/** How much of the sentence is shown on each side of where it was rejected. */
const CONTEXT = 24;
const MOST_TOKENS = 300;

type Parsed = About<'grammarParse'>;

function Excerpt({ text, span: { start, end } }: { text: string; span: Span }): VNode {
  const from = Math.max(0, start - CONTEXT);
  return (
    <code>
      {from > 0 && '…'}
      {label(text.slice(from, start), CONTEXT)}
      <mark>{label(text.slice(start, end), CONTEXT) || ' '}</mark>
      {label(text.slice(end), CONTEXT)}
    </code>
  );
}

/** What the token patterns made of the text. */
export function Tokens({ parsed: { grammar, value, request } }: { parsed: Parsed }): VNode | null {
  const tokens = (value.topDown ?? value.bottomUp)?.input;
  if (!tokens) return null;
  const { symbol, start, end } = tokens;
  // The last one is the end of the input.
  const count = symbol.length - 1;
  function drawToken(token: number): VNode {
    const text = request.sentence.slice(start[token], end[token]);
    const name = symbol[token] === END_OF_INPUT ? 'no token' : grammar.symbols[symbol[token]];
    return (
      <li key={token}>
        <span class="terminal">{label(text, CONTEXT)}</span>
        {name !== text && <span class="parser-state">{name}</span>}
      </li>
    );
  }
  return (
    <div class="grammar-tokens">
      <span class="parser-heading">Tokens</span>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <ol aria-label="Tokens" tabIndex={0}>
        {Array.from({ length: Math.min(count, MOST_TOKENS) }, (_, token) => drawToken(token))}
        {count > MOST_TOKENS && <li class="muted">… {formatCount(count - MOST_TOKENS)} more</li>}
      </ol>
    </div>
  );
}

interface OutcomeProps {
  parsed: Parsed;
  /** Selects a part of the sentence in its box. */
  onSelect(span: Span): void;
}

/** Whether the sentence is accepted, or else where it fails and what was expected there. */
export function Outcome({ parsed: { value, request }, onSelect }: OutcomeProps): VNode {
  const { accepted, rejection, notes, conflictSteps } = value;
  const Icon = accepted ? CircleCheck : CircleX;

  function goToConflict(): void {
    const position = parsePosition.value;
    const step = conflictSteps.find((each) => each > position.step) ?? conflictSteps[0];
    parsePosition.value = { ...position, step };
  }

  return (
    <div
      class="grammar-line grammar-outcome"
      data-verdict={accepted ? 'accepted' : 'rejected'}
      data-brief={(accepted && notes.length === 0) || undefined}
    >
      <Icon aria-hidden="true" />
      <p role="status">
        <strong>{accepted ? 'Accepted.' : 'Rejected.'}</strong>{' '}
        {rejection && (
          <>
            <Message text={rejection.message} />{' '}
            <button
              type="button"
              class="grammar-excerpt"
              title="Select this place in the sentence"
              onClick={() => onSelect(rejection)}
            >
              <span class="visually-hidden">Select the place in </span>
              <Excerpt text={request.sentence} span={rejection} />
            </button>{' '}
          </>
        )}
        <span class="muted">
          <Message text={notes.join(' ')} />
        </span>{' '}
        {conflictSteps.length > 0 && (
          <button type="button" class="link" onClick={goToConflict}>
            Step to the conflict
          </button>
        )}
      </p>
    </div>
  );
}
