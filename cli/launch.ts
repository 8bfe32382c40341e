/**
 * Gives the command the V8 flags that it needs, by running it again in a second Node process. The
 * two look like one from outside: they share their streams, signals and exit status.
 */

import type { ChildProcess, StdioOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import {
  addressSpaceEnvironment,
  addressSpaceFlags,
  COMPILER_FLAGS,
} from '../wasm_runtime/node/engine-flags.ts';

/** The commands that use Binaryen. */
const GENERATING_CODE = ['run', 'test', 'emit'];
const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
/** Node's exit status for a flag that it does not know. No command ends with it. */
const UNKNOWN_FLAG = 9;

/** Calls `command` here, or has a second process call it. */
export function launch(command: () => unknown): void {
  const isSecond = process.env.GLASSBOX_LAUNCHED !== undefined;
  if (isSecond) settleIn();
  const flags = isSecond ? [] : missingFlags(process.argv.slice(2));
  const second = flags.length > 0 ? startSecond(flags) : undefined;
  if (second) standInFor(second, command);
  else command();
}

function missingFlags([name = '', ...words]: string[]): string[] {
  const runsBuiltModule = name === 'run' && words.some((word) => word.endsWith('.wasm'));
  const generatesCode = GENERATING_CODE.includes(name) && !runsBuiltModule;
  const flags = [...(generatesCode ? COMPILER_FLAGS : []), ...addressSpaceFlags()];
  return flags.filter((flag) => !process.execArgv.includes(flag));
}

/** Undefined if processes are forbidden. */
function startSecond(flags: string[]): ChildProcess | undefined {
  // Node 20 takes longer to read extra certificates than to start, and no command needs them. They
  // travel under our variable, so that the processes which the command starts get them back.
  const { NODE_EXTRA_CA_CERTS: certificates = '', ...env } = process.env;
  // Loaded only here, since it takes longer than some commands do.
  const { spawn } = process.getBuiltinModule('node:child_process');
  try {
    return spawn(process.execPath, [...flags, ...process.execArgv, ...process.argv.slice(1)], {
      env: { ...addressSpaceEnvironment(), ...env, GLASSBOX_LAUNCHED: certificates },
      stdio: sharedStreams(),
    });
  } catch {
    return undefined;
  }
}

/** The standard three, and any that an argument names: a shell turns `<(…)` into `/dev/fd/63`. */
function sharedStreams(): StdioOptions {
  const named = process.argv.flatMap((word) => {
    const [path, number] = /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(word) ?? [];
    return path && existsSync(path) ? [Number(number)] : [];
  });
  const shared = [0, 1, 2, ...named];
  const streams = Array.from({ length: Math.max(...shared) + 1 }, (_, number) =>
    shared.includes(number) ? number : ('ignore' as const),
  );
  return [...streams, 'ipc'];
}

/** Passes signals on to `second` and ends as it does. If it cannot start, `command` runs here. */
function standInFor(second: ChildProcess, command: () => unknown): void {
  const forward = (signal: NodeJS.Signals): unknown => second.kill(signal);
  for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);

  function finish(status: number | null, signal: NodeJS.Signals | null): void {
    for (const each of FORWARDED_SIGNALS) process.off(each, forward);
    if (signal) process.kill(process.pid, signal);
    else if (status === UNKNOWN_FLAG || status === null) command();
    else process.exit(status);
  }
  second.on('exit', finish).on('error', () => second.pid === undefined && finish(null, null));
}

/** What the second process does first. */
function settleIn(): void {
  const certificates = process.env.GLASSBOX_LAUNCHED;
  if (certificates) process.env.NODE_EXTRA_CA_CERTS = certificates;
  delete process.env.GLASSBOX_LAUNCHED;

  // SIGKILL cannot be passed on, but it closes the channel between the two processes.
  const end = (): unknown => process.kill(process.pid, 'SIGKILL');
  if (process.connected === false) end();
  process.on('disconnect', end);
  process.channel?.unref();
}
