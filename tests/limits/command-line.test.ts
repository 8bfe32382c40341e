import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, MAIN } from '../cli/glassbox.ts';
import { DIALECTS, generate, SUPPORTED } from './shapes.ts';

const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

/** Runs a program that is past a limit, checks the memory that took, and gives its errors. */
function refusal(cwd, file, expectedStatus = 1) {
  const options = { cwd, encoding: 'utf8', timeout: 110_000 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, MAIN, 'run', file],
    options,
  );
  expect(status, stderr).toBe(expectedStatus);
  expect(Number.parseInt(stdout, 10) * 1024).toBeLessThan(1.5e9);
  expect(stderr.length).toBeLessThan(100_000);
  return stderr.match(/error: .*/g);
}

function refusalOf(extension, source, status) {
  return refusal(folderWith({ [`a${extension}`]: source }).cwd, `a${extension}`, status);
}

const NAMES_A_LIMIT = expect.stringMatching(/limit.*\d|\d.*limit/);
const dialects = Object.entries(DIALECTS).map(([language, dialect]) => ({ language, ...dialect }));

test.each(SUPPORTED)('%s of %i works in every language, at both levels', (shape, size) => {
  const programs = generate(shape, size);
  const files = programs.flatMap(({ language, extension, source, output }) => [
    [language + extension, source],
    [`${language}.out`, output],
  ]);
  const { glassbox } = folderWith(Object.fromEntries(files));
  for (const level of ['-O0', '-O2']) {
    expect(glassbox(`test . --strict ${level}`).stdout).toBe(
      `${programs.length} passed, 0 failed\n`,
    );
  }
});

describe.each(['parentheses', 'sum', 'nestedBlocks', 'elseIfArms'])(
  '%s far past the limit',
  (shape) => {
    test.each(generate(shape, 100_000))(
      '$language gives one error, which names it',
      ({ extension, source }) => {
        expect(refusalOf(extension, source)).toEqual([NAMES_A_LIMIT]);
      },
    );
  },
);

test.each(dialects.filter(({ recursion }) => recursion))(
  '$language recurses 100,000 deep, but not for ever',
  ({ extension, recursion }) => {
    const { glassbox } = folderWith({ [`a${extension}`]: recursion });
    for (const level of ['-O0', '-O2']) {
      expect(glassbox(`run a${extension} ${level}`, '100000')).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/100000$/),
      });
    }
    expect(glassbox(`run a${extension}`, '-1')).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/:1:\d+: run-time error: .*\[recursion-too-deep\]/),
    });
  },
);

test.each(dialects.filter(({ hugeArray }) => hugeArray))(
  '$language refuses an array of 2^62',
  ({ extension, hugeArray }) => {
    expect(refusalOf(extension, hugeArray)).toEqual([expect.stringContaining('256 MiB')]);
  },
);

test('a program that runs out of memory is told the limit', () => {
  const source = 'func f(n integer) { var a [1000000] integer a[n] = 1 f(n + 1) print a[n] } f(0)';
  expect(refusalOf('.488', source, 3)).toEqual([
    expect.stringMatching(/256 MiB.*\[out-of-memory\]/),
  ]);
});

test.each(dialects)(
  '$language stops reporting at the limit on errors',
  ({ extension, program, assign }) => {
    const errors = refusalOf(extension, program(assign('99999999999999999999').repeat(5000)));
    expect(errors.length).toBeLessThanOrEqual(101);
    expect(errors.at(-1)).toMatch(/\b100\b/);
  },
);

test.each([5e6, 60e6])('a file of %i bytes is refused', (size) => {
  expect(refusalOf('.488', Buffer.alloc(size, 'print 1\n'))).toEqual([
    expect.stringContaining('4 MiB'),
  ]);
});

test('a file too large to read at all is refused in the same way', () => {
  const { cwd, path } = folderWith({ 'a.crx': '' });
  truncateSync(path('a.crx'), 2 ** 32);
  expect(refusal(cwd, 'a.crx')).toEqual([expect.stringContaining('4 MiB')]);
});
