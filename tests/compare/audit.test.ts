import { expect, test } from 'vitest';
import { read, usedInput } from '../../wasm_runtime/compare/reference.ts';
import { generators } from '../../wasm_runtime/generate/generators.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { execute, moduleOf } from '../support/execute.ts';

const compiler = await loadNodeCompiler();
const hazardsOf = (language, source, input = '') =>
  read(compiler, { language, source, input, strict: false }).audit.findings.map(
    ({ hazard }) => hazard,
  );

const COUNTER =
  'int n; int next() { n = n + 1; return n; } int loud() { println(); return 1; } int same(int a) { int b; b = a; return b; }';
const crux = (statements) => `${COUNTER} void main() { n = 0; ${statements} }`;

test.each([
  ['crux', crux('printInt(2147483647);'), []],
  ['crux', crux('printInt(65536 * 32768 / 2);'), ['overflow']],
  ['source', 'print 32767 + 1 - 1', ['overflow']],
  ['crux', crux('int x; printInt(x);'), ['unset']],
  ['crux', 'int a[9000000]; void main() { a[1] = 1; printInt(a[2]); }', ['unset']],
  ['crux', crux('loop { int x; if n == 1 { printInt(x); break; } x = 1; n = 1; }'), ['unset']],
  ['crux', crux('printInt(n + next());'), ['order']],
  ['crux', crux('printInt(loud() + loud());'), ['order']],
  ['crux', `int a[2]; ${crux('a[n] = next();')}`, ['order']],
  ['crux', crux('n = next(); printInt(same(n) + same(n) + loud());'), []],
  ['crux', crux('printBool((next() > 0) && (next() > 0));'), []],
  ['bits', '_main type real : b2; b2 <--- 1.00 / 3.00; write(b2); return; end', ['rounding']],
  ['crux', crux('printInt(1 / n);'), ['run-time-error']],
  ['crux', crux('printInt(readInt());'), ['run-time-error']],
  ['crux', crux('loop { }'), ['too-long']],
  ['source', 'func f() { f() } f()', ['too-long']],
])('in %s, %s has the hazards %j', (language, source, hazards) => {
  expect(hazardsOf(language, source)).toEqual(hazards);
});

test('the input is cut after the last line that was read from', () => {
  const trial = {
    language: 'simple',
    source: 'begin read(a, b); end',
    input: '1\n2 3\n4\n',
    strict: false,
  };
  expect(usedInput(trial, read(compiler, trial).audit)).toBe('1\n2 3\n');
});

test.each(compiler.languages())(
  'the audit fails just the wild $name programs that fail when run',
  ({ id }) => {
    for (let seed = 1; seed <= 6; seed++) {
      const { source, input } = generators[id](seed, { portable: false, size: 6 });
      const hazards = hazardsOf(id, source, input);
      if (hazards.includes('too-long')) continue;
      // Reading a union as another member gives 0 in the audit, and its bytes in a run.
      if (id === 'bits-2022' && hazards.includes('unset')) continue;
      const { outcome } = execute(moduleOf(compiler, { level: 0 }), input);
      expect(hazards.includes('run-time-error'), source).toBe(outcome.kind === 'failed');
    }
  },
);
