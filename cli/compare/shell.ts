/** Runs the user's command on one program, and leaves no process or file behind. */

import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Attempt } from '../../wasm_runtime/compare/judge.ts';
import { CommandError, reasonOf } from '../status.ts';

export interface ShellRun {
  /** For `sh`, with `{}` where the program's path goes. */
  command: string;
  source: string;
  extension: string;
  input: string;
  timeLimitMs: number;
  outputLimit: number;
  signal: AbortSignal;
}

/** Every process that a run starts inherits this variable, by which it can be found. */
const MARK = 'GLASSBOX_RUN';
/** The shell's statuses for a command that cannot be run, and for one that is not there. */
const CANNOT_START = [126, 127];
/** A shell reports a child that a signal ended as 128 plus the signal's number. */
const CRASHES = ['SIGSEGV', 'SIGABRT', 'SIGBUS', 'SIGFPE', 'SIGILL', 'SIGTRAP', 'SIGKILL'] as const;
const KEPT_ERROR_BYTES = 1 << 14;
const ERROR_FLOOD_BYTES = 16 << 20;
/** After so many searches, stop waiting for the output of a process that cannot be found. */
const MOST_SWEEPS = 40;
const SWEEP_MS = 25;

/** The path is the script's `$1`, so the shell never reads it as code, in quotes or out of them. */
export function scriptOf(command: string): string {
  return command.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|\{\}/gs, (piece) => {
    if (piece === '{}') return '"$1"';
    return piece.replaceAll('{}', () => (piece.startsWith("'") ? `'"$1"'` : '$1'));
  });
}

export async function runInShell(run: ShellRun): Promise<Attempt> {
  const folder = mkdtempSync(join(tmpdir(), 'glassbox-'));
  try {
    const path = join(folder, `program${run.extension}`);
    writeFileSync(path, run.source);
    return await attempt(run, path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function attempt(run: ShellRun, path: string): Promise<Attempt> {
  const mark = randomUUID();
  // Detached, it leads a process group of its own, which can be killed as a whole.
  const child = spawn('sh', ['-c', scriptOf(run.command), 'sh', path], {
    detached: true,
    env: { ...process.env, [MARK]: mark },
  });
  const killAll = (): void => killProcessesOf(child.pid, mark);
  let stoppedFor: 'time-limit' | 'output-limit' | undefined;
  const stop = (reason: typeof stoppedFor): void => {
    if (stoppedFor) return;
    stoppedFor = reason;
    killAll();
  };

  const output = collect(child.stdout, run.outputLimit, run.outputLimit, () =>
    stop('output-limit'),
  );
  const errors = collect(child.stderr, KEPT_ERROR_BYTES, ERROR_FLOOD_BYTES, () =>
    stop('output-limit'),
  );
  // A command need not read its input.
  child.stdin.on('error', () => {}).end(run.input);
  let timer = setTimeout(() => stop('time-limit'), Math.min(run.timeLimitMs, 2 ** 31 - 1));
  run.signal.addEventListener('abort', killAll);
  process.on('exit', killAll);

  return new Promise<Attempt>((resolve, reject) => {
    child.on('error', (thrown) => reject(new CommandError(`cannot start sh: ${reasonOf(thrown)}`)));
    child.on('exit', () => {
      clearTimeout(timer);
      killAll();
      // A process that is just starting shows no variables yet, so look again while any holds a pipe.
      let sweeps = 0;
      timer = setInterval(() => {
        killAll();
        if (++sweeps === MOST_SWEEPS)
          for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
      }, SWEEP_MS);
    });
    child.on('close', (status, signal) => {
      const printed = { output: output(), errorOutput: errors() };
      if (stoppedFor) return resolve({ ending: stoppedFor, detail: '', ...printed });
      if (CANNOT_START.includes(status ?? 0) && printed.output === '' && printed.errorOutput !== '')
        return reject(
          new CommandError(
            `the command cannot start: ${printed.errorOutput.trim().split('\n').at(-1)}`,
          ),
        );
      resolve({ ...endingOf(status, signal), ...printed });
    });
  }).finally(() => {
    clearTimeout(timer);
    killAll();
    run.signal.removeEventListener('abort', killAll);
    process.off('exit', killAll);
  });
}

function endingOf(
  status: number | null,
  signal: string | null,
): Pick<Attempt, 'ending' | 'detail'> {
  const crash = signal ?? CRASHES.find((name) => status === 128 + constants.signals[name]);
  if (crash) return { ending: 'crashed', detail: crash };
  return { ending: status === 0 ? 'succeeded' : 'failed', detail: `exit status ${status}` };
}

/** Keeps the start of a stream, and calls `onFlood` if there is far too much. */
function collect(
  stream: NodeJS.ReadableStream,
  kept: number,
  most: number,
  onFlood: () => void,
): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream.on('data', (chunk: Buffer) => {
    if (size < kept) chunks.push(chunk);
    size += chunk.length;
    if (size > most) onFlood();
  });
  return () => Buffer.concat(chunks).subarray(0, kept).toString();
}

/** Kills the group, and on Linux also those that left it, as `timeout` and `setsid` do. */
function killProcessesOf(leader: number | undefined, mark: string): void {
  const attempting = <Result>(action: () => Result): Result | undefined => {
    try {
      return action();
    } catch {
      // The process has gone already, or is another user's, or this system has no /proc.
      return undefined;
    }
  };
  if (leader === undefined) return;
  attempting(() => process.kill(-leader, 'SIGKILL'));
  for (const pid of (attempting(() => readdirSync('/proc')) ?? []).filter((name) =>
    /^\d+$/.test(name),
  )) {
    if (attempting(() => readFileSync(`/proc/${pid}/environ`).includes(`${MARK}=${mark}`)))
      attempting(() => process.kill(Number(pid), 'SIGKILL'));
  }
}
