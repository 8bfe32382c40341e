import { extname } from 'node:path';
import type { OptimisationLevel } from '../../wasm_runtime/compiler/results.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { loadProgram, NotAProgramError } from '../../wasm_runtime/node/program-module.ts';
import { KilledError, Runner } from '../../wasm_runtime/node/runner.ts';
import { type ProgramOptions, readBytes, readProgram } from '../files.ts';
import { Reporter } from '../messages/reporter.ts';
import { reportVerdict } from '../report.ts';
import { CommandError, reasonOf, Status } from '../status.ts';
import { paintFor, write } from '../terminal.ts';

interface Options extends ProgramOptions {
  level: OptimisationLevel;
  timeLimit?: number;
}

interface Runnable {
  module: Uint8Array;
  source?: string;
}

export default async function run(file: string, options: Options): Promise<Status> {
  // Its process starts up while this one compiles.
  const runner = new Runner();
  const isBuilt = options.lang === undefined && extname(file).toLowerCase() === '.wasm';
  const program = isBuilt ? readModule(file) : await compileFile(file, options);
  if (!program) return Status.rejected;

  const seconds = options.timeLimit ?? Infinity;
  let isMidLine = false;
  const running = runner.run(program.module, {
    readInput,
    timeLimitMs: seconds * 1000,
    onOutput(bytes) {
      isMidLine = bytes.at(-1) !== 0x0a;
      return write('stdout', bytes);
    },
  });
  const outcome = await running.catch(shareFate);
  await runner.close();

  // On a terminal, a message or the shell's prompt should start a line of its own.
  if (isMidLine && process.stdout.isTTY && process.stderr.isTTY) write('stderr', '\n');
  if (outcome.kind === 'finished') return Status.ok;
  const reporter = new Reporter(file, program.source, paintFor('stderr'));
  write(
    'stderr',
    outcome.kind === 'failed' ? reporter.runTimeError(outcome.error) : reporter.timeLimit(seconds),
  );
  return Status.runTime;
}

/** Whoever set a limit such as `ulimit -t` expects its signal to end the command. */
function shareFate(thrown: unknown): never {
  if (thrown instanceof KilledError) process.kill(process.pid, thrown.signal);
  throw thrown;
}

function readModule(file: string): Runnable {
  try {
    return { module: loadProgram(readBytes(file)) };
  } catch (thrown) {
    if (thrown instanceof NotAProgramError) throw new CommandError(`this ${thrown.message}`, file);
    throw thrown;
  }
}

async function compileFile(file: string, options: Options): Promise<Runnable | undefined> {
  const compiler = await loadNodeCompiler();
  const program = readProgram(compiler, file, options);
  compiler.open(program);
  reportVerdict(file, program.source, compiler.ask('verdict'));
  const bytes = compiler.ask('module', { level: options.level });
  return bytes ? { module: loadProgram(bytes), source: program.source } : undefined;
}

let chunks: AsyncIterator<Uint8Array> | undefined;

/** A program that never reads leaves stdin untouched, for the next command of a script. */
async function readInput(): Promise<Uint8Array | null> {
  try {
    chunks ??= process.stdin[Symbol.asyncIterator]();
    return (await chunks.next()).value ?? null;
  } catch (thrown) {
    throw new CommandError(`cannot read the input: ${reasonOf(thrown)}`);
  }
}
