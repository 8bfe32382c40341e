/** Holds the workbench, and answers about a grammar or patterns as the compiler's worker does. */
import { transferablesOf } from '../../wasm_runtime/compiler/boundary.ts';
import type { Program } from '../../wasm_runtime/compiler/results.ts';
import { loadWorkbench, type Workbench } from '../../wasm_runtime/workbench/workbench.ts';
import { replyToError } from './failure.ts';
import type { FromCompiler, Question, ToCompiler } from './protocol.ts';

let started: Promise<Workbench>;
let open: Program;

/** The editor asks every document for `verdict` and `tokens`. Each kind has its own name for them. */
function queryFor(name: Question['name']): string {
  if (name === 'verdict') return `${open.language}Verdict`;
  return name === 'tokens' ? `${open.language}Tokens` : name;
}

function answer(workbench: Workbench, { name, request }: Question): unknown {
  const ask = workbench.ask as (name: string, text: string, request: unknown) => unknown;
  return ask(queryFor(name), open.source, request);
}

function reply(message: FromCompiler): void {
  postMessage(message, { transfer: transferablesOf(message) });
}

addEventListener('message', async ({ data }: MessageEvent<ToCompiler>) => {
  try {
    if (data.kind === 'start') started = loadWorkbench(data.module);
    const workbench = await started;
    if (data.kind === 'open') open = data.program;
    if (data.kind === 'ask') reply({ value: answer(workbench, data) });
  } catch (error) {
    reply(replyToError(error, data));
  }
});
