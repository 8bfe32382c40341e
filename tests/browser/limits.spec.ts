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
const blocks = (depth: number) =>
  `var a integer input a\n${'if a > 0 { a = a + 1\n'.repeat(depth)}print a${'}'.repeat(depth)}`;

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

test('near a limit of depth a program works, and past it the limit is named', async ({
  playground,
}) => {
  const expressions = limit('kExpressionDepth');
  const statements = limit('kStatementDepth');
  await playground.open('source', '', '1');
  await playground.show('IR', 0);
  await playground.show('Wasm', 1);
  for (const [make, most, extra] of [
    [sum, expressions - 5, 0],
    [parentheses, expressions - 5, 0],
    // An `if` and its block are a level each.
    [blocks, statements / 2 - 5, 1],
  ] as const) {
    await playground.write(make(most));
    await expectOutput(playground, most + extra);
    await playground.write(make(most * 4));
    await expect(playground.region('Errors')).toContainText('limit');
    await expect(playground.page.locator('.app > [role="alert"]')).toHaveCount(0);
  }
  await playground.write(parentheses(100_000));
  await expect(playground.region('Errors')).toContainText('limit');
});
