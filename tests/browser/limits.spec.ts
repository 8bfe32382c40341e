import { readFileSync } from 'node:fs';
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

test('20,000 lines compile and run', async ({ playground }) => {
  await playground.open(
    'simple',
    `begin\na := 0;\n${'a := a + 1;\n'.repeat(20_000)}write(a);\nend`,
  );
  await expect(playground.region('AST')).toContainText('Assign');
  await expectOutput(playground, 20_000);
});

test('a sum of 1,000 terms, 200 else-if arms and 100 nested blocks work', async ({
  playground,
}) => {
  const arms = Array.from({ length: 200 }, (_, arm) => `else if a = ${arm + 1} { print ${arm} }`);
  await playground.open('source', sum(1000), '1');
  await expectOutput(playground, 1000);
  await playground.write(`var a integer a = 200 if a = 0 { }\n${arms.join('\n')}`);
  await expectOutput(playground, 199);
  await playground.write(blocks(100));
  await expectOutput(playground, 101);
});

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
