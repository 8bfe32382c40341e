import { expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';

const compiler = await loadNodeCompiler();
const explanations = compiler.explanations();

function diagnose(language, source, strict = false) {
  compiler.open({ language, source, strict });
  return compiler.ask('verdict').diagnostics.map(({ severity, code }) => `${severity} ${code}`);
}

const examples = explanations.flatMap(({ code, severity, examples }) =>
  examples.map((example) => ({ code, severity, ...example })),
);

test.each(examples)('the $language examples of $code', (example) => {
  const { code, severity, language, wrong, right } = example;
  const byDefault = severity === 'error' ? 'error' : 'warning';
  const whenStrict = severity === 'warning' ? 'warning' : 'error';
  expect(diagnose(language, wrong)).toEqual([`${byDefault} ${code}`]);
  expect(diagnose(language, wrong, true)).toEqual([`${whenStrict} ${code}`]);
  expect(diagnose(language, right, true)).toEqual([]);
});

const numbered = (count, text) => Array.from({ length: count }, (_, i) => text(i));
const TOO_LARGE_TO_PRINT = {
  'source-too-large': ' '.repeat(compiler.limits().sourceBytes + 1),
  'nesting-too-deep': `print ${'-'.repeat(2000)}1`,
  'too-many-errors': numbered(200, (i) => `print n${i}`).join('\n'),
  'too-many-parameters': `func p(${numbered(256, (i) => `n${i}`).join()} integer) { }`,
};

test('only the limits, and a fault in a checker, lack examples', () => {
  const lacking = explanations.filter(({ examples }) => examples.length === 0);
  expect(lacking.map(({ code }) => code)).toEqual([
    'unchecked-construct',
    ...Object.keys(TOO_LARGE_TO_PRINT),
  ]);
});

test.each(Object.keys(TOO_LARGE_TO_PRINT))('%s is reported', (code) => {
  expect(diagnose('source', TOO_LARGE_TO_PRINT[code])).toContain(`error ${code}`);
});
