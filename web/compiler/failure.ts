/** What a worker tells the page when the compiler or the workbench throws. */
import { BadRequestError } from '../../wasm_runtime/compiler/boundary.ts';
import { isStackOverflow } from '../../wasm_runtime/run/failure.ts';
import type { FromCompiler, ToCompiler } from './protocol.ts';

/** Safari gives a worker less stack than the compiler's limits on depth allow for. */
const TOO_DEEP =
  'this text is nested too deeply for this browser: split up its longest expression or its deepest blocks, or use Chrome or Firefox';

export function replyToError(thrown: unknown, { kind }: ToCompiler): FromCompiler {
  if (kind === 'ask' && thrown instanceof BadRequestError) {
    const { message } = thrown;
    return message.startsWith('there is no query') ? { misdirected: true } : { fault: message };
  }
  return { failure: isStackOverflow(thrown) ? TOO_DEEP : String(thrown) };
}
