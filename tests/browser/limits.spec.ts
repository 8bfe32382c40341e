import { readFileSync } from 'node:fs';
import { generate, SUPPORTED } from '../limits/shapes.ts';
import { expect, type Playground, test } from './playground.ts';

function limit(name: string) {
  return Number(
    new RegExp(`${name} = (\\d+)`).exec(readFileSync('core/base/limits.h', 'utf8'))![1],
  );
}

const sum = (terms: number) => `var a integer a = 1 print a${' + a'.repeat(terms - 1)}`;
const parentheses = (depth: number) =>
  `var a integer a = 1 print ${'(a + '.repeat(depth - 1)}a${')'.repeat(depth - 1)}`;
const calls = (depth: number) =>
  `func f(n integer) integer { return (n) } print ${'f('.repeat(depth)}1${')'.repeat(depth)}`;
const blocks = (depth: number) =>
  `var a integer input a\n${'if a > 0 { a = a + 1\n'.repeat(depth)}print a - 1${'}'.repeat(depth)}`;

async function expectOutput(playground: Playground, output: number) {
  await playground.run();
  await expect(playground.output).toHaveText(String(output));
  await expect(playground.page.getByRole('alert')).toHaveCount(0);
}

for (const [shape, size] of SUPPORTED) {
  test(`${shape} of ${size} works`, async ({ playground, page }) => {
    // Depth taxes each language's checker differently; for length, one language will do.
    const programs = generate(shape, size).slice(size > 1000 ? -1 : 0);
    for (const { language, source, output } of programs) {
      await playground.open(language, source);
      await expect(playground.language).toHaveValue(language);
      await expectOutput(playground, Number(output));
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    }
  });
}

test('at a limit of depth a program works, and past it the limit is named', async ({
  playground,
}) => {
  const expressions = limit('kExpressionDepth');
  const errors = playground.region('Errors');
  await playground.open('source', '', '1');
  await playground.show('IR');
  await playground.show('Wasm', { beside: true });
  for (const [make, most] of [
    [sum, expressions],
    [parentheses, expressions - 1],
    [blocks, limit('kStatementDepth')],
  ] as const) {
    await playground.write(make(most));
    await expectOutput(playground, most);
    await expect(errors).toContainText('No errors');
    await playground.write(make(most + 5));
    await expect(errors).toContainText('limit');
  }
  // A call takes more of the compiler's stack than an operator does, so it has a lower limit.
  for (const source of [calls(expressions - 5), parentheses(100_000)]) {
    await playground.write('print 1');
    await expect(errors).toContainText('No errors');
    await playground.write(source);
    await expect(errors).toContainText('limit');
  }
});
