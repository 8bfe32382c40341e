import { statSync, writeFileSync } from 'node:fs';
import type { OptimisationLevel } from '../../wasm_runtime/compiler/results.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import type { PhaseName } from '../arguments.ts';
import { languageNamed, type ProgramOptions, readProgram } from '../files.ts';
import { Lines } from '../messages/lines.ts';
import { toJson } from '../messages/text.ts';
import { ast } from '../phases/ast.ts';
import { ir, wasm, wat } from '../phases/code.ts';
import type { Phase } from '../phases/phase.ts';
import { symbols } from '../phases/symbols.ts';
import { tokens } from '../phases/tokens.ts';
import { reportVerdict } from '../report.ts';
import { CommandError, reasonOf, Status } from '../status.ts';
import { write } from '../terminal.ts';

interface Options extends ProgramOptions {
  level: OptimisationLevel;
  json?: boolean;
  output?: string;
}

const phases: Record<PhaseName, Phase> = { tokens, ast, symbols, ir, wat, wasm };

export default async function emit(
  phase: PhaseName,
  file: string,
  options: Options,
): Promise<Status> {
  const { json, level } = options;
  const output = options.output === '-' ? undefined : options.output;
  if (phase === 'wasm' && !json && output === undefined && process.stdout.isTTY) {
    throw new CommandError('a module is binary; give -o FILE, or use `emit wat` to read it');
  }

  const compiler = await loadNodeCompiler();
  const program = readProgram(compiler, file, options);
  compiler.open(program);
  const verdict = compiler.ask('verdict');
  reportVerdict(file, program.source, verdict);
  // Set now, in case the reader closes the pipe before we return.
  const status = verdict.ok ? Status.ok : Status.rejected;
  process.exitCode = status;

  const language = languageNamed(compiler.languages(), program.language);
  const emitted = phases[phase]({ compiler, language, level, lines: new Lines(program.source) });
  if (emitted) {
    const data = json ? toJson(emitted.json()) : emitted.plain();
    if (output === undefined) write('stdout', data);
    else save(output, data, file);
  }
  return status;
}

function save(output: string, data: string | Uint8Array, sourceFile: string): void {
  try {
    const source = statSync(sourceFile, { bigint: true });
    const target = statSync(output, { bigint: true, throwIfNoEntry: false });
    if (target?.isFile() && target.ino === source.ino && target.dev === source.dev) {
      throw new Error('that would overwrite the program');
    }
    writeFileSync(output, data);
  } catch (thrown) {
    throw new CommandError(`cannot write it: ${reasonOf(thrown)}`, output);
  }
}
