import type { VNode } from 'preact';
import { Message } from '../../controls/Message.tsx';
import type { Parse } from './parse.ts';
import { Rule } from './Rule.tsx';
import type { Moment } from './trace.ts';

/** Says what the last step did. */
export function Narration({ parse, moment }: { parse: Parse; moment: Moment }): VNode {
  const { grammar, trace } = parse;
  const { last, top } = moment;

  function sentence(): VNode | string {
    switch (last?.action) {
      case undefined:
        return 'Nothing is read yet. Step or play to watch the parser work.';
      case 'shift': {
        const text = parse.textOf(top);
        const symbol = parse.symbolOf(top);
        return (
          <>
            <code class={parse.lookOf(top)}>{text}</code>
            {symbol !== text && ` (${symbol})`} moves onto the stack.
          </>
        );
      }
      case 'reduce':
        return <Rule grammar={grammar} rule={last.detail} />;
      case 'accept':
        return trace.errors.length > 0
          ? 'With its repairs, the input is a program.'
          : `The input is a ${parse.subject}.`;
      case 'error': {
        const { found, expected, recovery } = trace.errors[last.detail];
        return (
          <>
            <Message text={`Found ${found}. Expected ${expected.join(', ')}.`} />{' '}
            {recovery && (
              <>
                <strong>Recovery</strong> <Message text={recovery} />.
              </>
            )}
          </>
        );
      }
    }
  }

  return (
    <p class="parser-narration" role="status">
      <span class="parser-action" data-action={last?.action}>
        {last?.action ?? 'start'}
      </span>{' '}
      {sentence()}
    </p>
  );
}
