/** The command and the API under an autograder's limits, and as processes among others. */
import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { commandLineOf, descendantsOf } from '../support/processes.ts';
import { folderWith, MAIN, watch } from './glassbox.ts';

const API = new URL('../../dist/cli/index.js', import.meta.url).href;
const FILES = {
  'double.488': 'var n integer input n print n * 2',
  'double.in': '21',
  'double.out': '42',
  'spin.488': 'print "started" while true { }',
  'grader.mjs': `import { compile, run } from '${API}';
    const { module } = await compile('print 7', { language: 'source' });
    console.log((await run(module)).output);`,
};

/** For a shell in a folder that holds FILES. It has the commands `node` and `glassbox`. */
function shellArguments(script: string) {
  const commands = 'node() { exec "$NODE" "$@"; }; glassbox() { node "$MAIN" "$@"; }';
  const env = { ...process.env, NODE: process.execPath, MAIN };
  const options = { cwd: folderWith(FILES).cwd, env, encoding: 'utf8', timeout: 110_000 } as const;
  return ['bash', ['-c', `${commands}; ${script}`], options] as const;
}

const shell = (script: string) => spawnSync(...shellArguments(script));

test('nothing changes V8 flags in a running process', () => {
  for (const file of readdirSync('dist/cli').filter((name) => name.endsWith('.js'))) {
    expect(readFileSync(`dist/cli/${file}`, 'utf8'), file).not.toContain('setFlagsFromString');
  }
});

test('a program may be a pipe that the shell made', () => {
  const result = shell('glassbox run --lang source <(cat double.488) < double.in');
  expect(result).toMatchObject({ status: 0, stdout: '42', stderr: '' });
});

test('a program that reads nothing leaves stdin to the next command', () => {
  const result = shell('echo "print 1" > one.488; { (glassbox run one.488); cat; } < double.in');
  expect(result).toMatchObject({ status: 0, stdout: '121' });
});

test.each([
  ['glassbox run double.488 < double.in', '42'],
  ['node grader.mjs', '7\n'],
])('where no process may be started, `%s` works without', (line, stdout) => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '' : 'experimental-';
  const options = `--${flag}permission --allow-fs-read=* --allow-worker --no-warnings`;
  expect(shell(`NODE_OPTIONS='${options}' ${line}`)).toMatchObject({ status: 0, stdout });
});

describe.runIf(process.platform === 'linux')('on Linux', () => {
  const capped = (line: string) => shell(`ulimit -v 4000000; ${line}`);

  test.each([
    ['run double.488 < double.in', 0, '42'],
    ['run double.488 < /dev/null', 3, ''],
    ['check double.488', 0, ''],
    ['check missing.488', 2, ''],
    ['test double.488', 0, '1 passed, 0 failed\n'],
    ['emit wat -O2 double.488', 0, expect.stringContaining('(module')],
    ['link double.488', 0, expect.stringContaining('#v1.')],
  ])('under `ulimit -v`, `glassbox %s` works', (line, status, stdout) => {
    expect(capped(`glassbox ${line}`)).toMatchObject({ status, stdout });
  });

  test('under `ulimit -v`, the API works or says what to do, and then works', () => {
    // Newer versions of Node notice the limit by themselves.
    const { stdout, stderr } = capped('node grader.mjs');
    expect(stdout + stderr).toMatch(/^7\n$|start Node with --disable-wasm-trap-handler/);
    expect(capped('node --disable-wasm-trap-handler grader.mjs').stdout).toBe('7\n');
  });

  test('`ulimit -t` ends the command with its signal', () => {
    expect(shell('ulimit -c 0; ulimit -S -t 2; glassbox run spin.488').signal).toBe('SIGXCPU');
  });

  test.each(['SIGTERM', 'SIGKILL'] as const)(
    'after %s, nothing is left running',
    async (signal) => {
      const run = watch(spawn(...shellArguments('glassbox run spin.488')));
      await run.printed('started');
      const helpers = descendantsOf(run.child.pid);
      expect(helpers.map(commandLineOf).join()).toContain('--no-liftoff');
      run.child.kill(signal);
      expect(await run.ended).toMatchObject({ signal, stderr: '' });
      await vi.waitFor(() => expect(helpers.map(commandLineOf).join('')).toBe(''), 60_000);
    },
  );
});
