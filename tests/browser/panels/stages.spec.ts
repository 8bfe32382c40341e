import { expect, test } from '../playground.ts';

const CRUX = 'void main() {\n  int a;\n  a = 1 - 2;\n}\n';
const AST = `ast.DeclarationList(1)
  ast.FunctionDefinition(1)[Symbol(main), []]
    ast.StatementList(2)
      ast.VariableDeclaration(2)[Symbol(a)]
      ast.Assignment(3)
        ast.Name(3)[a]
        ast.OpExpr(3)[SUB]
          ast.LiteralInt(3)[1]
          ast.LiteralInt(3)[2]
`;

test('a pasted stage gets its first difference, tied to the source', async ({
  playground,
  page,
}) => {
  await playground.open('crux', CRUX);
  const panel = await playground.show('Stages');
  await panel.getByRole('button', { name: 'ast', exact: true }).click();
  const pasted = panel.getByRole('textbox', { name: "Your compiler's output" });
  const status = panel.locator('.stage-agreement');
  await pasted.fill(AST);
  await expect(status).toContainText('The two agree');

  await pasted.fill(AST.replace('SUB', '<b>ADD'));
  await expect(status.locator('mark')).toHaveText(['SUB]', '<b>ADD]']);
  await playground.expectAccessible();
  await status.getByRole('button', { name: 'line 3 of the source' }).click();
  await expect(playground.source).toBeFocused();
  expect(
    await page.evaluate(
      () => getSelection()?.anchorNode?.parentElement?.closest('.cm-line')?.textContent,
    ),
  ).toBe('  a = 1 - 2;');

  await pasted.fill(AST.replace('  ast.Name', ' ast.Name'));
  await expect(status).toContainText('Yours, line 6');

  const other = await playground.newTab(await playground.share());
  await expect(other.region('Stages')).toContainText('ast.DeclarationList(1)');
});

test('spacing is free where the course has no exact format', async ({ playground }) => {
  await playground.open('simple', 'begin\n  read(a);\nend');
  const panel = await playground.show('Stages');
  await panel.getByRole('button', { name: 'tuples' }).click();
  const pasted = panel.getByRole('textbox', { name: "Your compiler's output" });
  await pasted.fill('Declare a, Integer\n\n  Read a ,Integer\nHalt');
  await expect(panel).toContainText('The two agree');
  await pasted.fill('Declare a, Integer\nRead a, Integer');
  await expect(panel).toContainText('ends here');
});
