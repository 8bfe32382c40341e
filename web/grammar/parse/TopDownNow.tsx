import type { VNode } from 'preact';
import { Message } from '../../controls/Message.tsx';
import { formatCount } from '../../phases/common/text.ts';
import { LinkedRule, SymbolName } from '../common/Symbols.tsx';
import type { TopDownParse } from './top-down.ts';

const MOST_SHOWN = 40;

interface NowProps {
  parse: TopDownParse;
  taken: number;
}

function Narration({ parse, taken }: NowProps): VNode {
  const { grammar, trace } = parse;
  const step = parse.stepAt(taken);

  function sentence(): VNode | string {
    switch (step?.action) {
      case undefined:
        return 'The stack holds what is still expected, which at first is the start symbol.';
      case 'match':
        return (
          <>
            <code class="terminal">{parse.textOfToken(step.token)}</code> is what the stack expects,
            so both move on.
          </>
        );
      case 'predict':
        return (
          <>
            <LinkedRule grammar={grammar} rule={step.detail} />{' '}
            <span class="muted">because the next token is</span>{' '}
            <SymbolName grammar={grammar} symbol={trace.input.symbol[step.token]} />
          </>
        );
      case 'accept':
        return 'The stack and the input end together.';
      case 'error': {
        const { found, expected } = trace.errors[0];
        return <Message text={`Found ${found}. Expected ${expected.join(', ')}.`} />;
      }
    }
  }

  return (
    <p class="parser-narration" role="status">
      <span class="parser-action" data-action={step?.action}>
        {step?.action ?? 'start'}
      </span>{' '}
      {sentence()}
    </p>
  );
}

/** The last step in words, and the input over the stack. Both have what comes first on the left. */
export function TopDownNow({ parse, taken }: NowProps): VNode {
  const lookahead = parse.lookaheadAfter(taken);
  const ahead = parse.trace.input.symbol.length - lookahead;
  const stack = parse.stackAfter(taken, MOST_SHOWN);
  return (
    <div class="parser-now">
      <Narration parse={parse} taken={taken} />
      <div class="parser-strips">
        <span class="parser-heading">Input</span>
        <ol class="parser-input" aria-label="Remaining input">
          {Array.from({ length: Math.min(ahead, MOST_SHOWN) }, (_, index) => (
            <li key={lookahead + index} class="terminal" aria-current={index === 0}>
              {parse.textOfToken(lookahead + index)}
            </li>
          ))}
          {ahead > MOST_SHOWN && <li class="muted">… {formatCount(ahead - MOST_SHOWN)} more</li>}
        </ol>
        <span class="parser-heading">Stack</span>
        <ol class="parser-input grammar-expected" aria-label="Stack, top first">
          {stack.map((entry, index) => (
            <li key={entry} class={parse.nodes[entry].kind} data-handle={index === 0 || undefined}>
              {parse.grammar.symbols[parse.symbolOf(entry)]}
            </li>
          ))}
          <li class="muted">{stack.length < MOST_SHOWN ? '$' : '…'}</li>
        </ol>
      </div>
    </div>
  );
}
