/** Holds the compiler, and answers questions in the order that they come. */
import {
  type Compiler,
  loadCompiler,
  type QueryName,
  transferablesOf,
} from '../../wasm_runtime/compiler/compiler.ts';
import { replyToError } from './failure.ts';
import type { FromCompiler, Question, ToCompiler } from './protocol.ts';

function answer(compiler: Compiler, { name, request }: Question): unknown {
  if (name === 'languages' || name === 'limits' || name === 'explanations') return compiler[name]();
  if (name === 'detect') {
    const { source, extension } = request as { source: string; extension: string };
    return compiler.detect(source, extension);
  }
  return compiler.ask(name as QueryName, request as never);
}

function reply(message: FromCompiler): void {
  postMessage(message, { transfer: transferablesOf(message) });
}

let started: Promise<Compiler>;

addEventListener('message', async ({ data }: MessageEvent<ToCompiler>) => {
  try {
    if (data.kind === 'start') started = loadCompiler(data.module, data.backEnd);
    const compiler = await started;
    if (data.kind === 'open') compiler.open(data.program);
    if (data.kind === 'ask') {
      const start = performance.now();
      const value = answer(compiler, data);
      reply({ value, ms: performance.now() - start });
    }
  } catch (error) {
    reply(replyToError(error, data));
  }
});
