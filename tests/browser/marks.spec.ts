import { gcd, openWith, sourceToken } from './panels/helpers.ts';
import { expect, type Playground, test } from './playground.ts';

function breakpointLines(playground: Playground) {
  return playground.page
    .locator('.breakpoint-gutter .cm-gutterElement')
    .evaluateAll((lines) =>
      lines.flatMap((line, at) => (line.matches('.breakpoint') ? at + 1 : [])),
    );
}

async function typeAtTop(playground: Playground, text: string) {
  await playground.source.press('ControlOrMeta+Home');
  await playground.page.keyboard.insertText(text);
}

test('F9 sets a breakpoint that follows edits, before the debugger has been shown', async ({
  playground,
  page,
}) => {
  await openWith(playground, ['Tokens']);
  await sourceToken(playground, 10, 'answer').click();
  await page.keyboard.press('F9');
  await expect.poll(() => breakpointLines(playground)).toEqual([10]);
  await typeAtTop(playground, '\n\n');
  await expect.poll(() => breakpointLines(playground)).toEqual([12]);
  await playground.write(`// A new version, pasted over the old.\n\n\n${gcd}`);
  await expect.poll(() => breakpointLines(playground)).toEqual([13]);

  const panel = await playground.show('Debugger');
  await playground.button('Continue').click();
  await expect(panel).toContainText('Breakpoint on line 13: printInt(answer)');
  await playground.show('AST');
  await sourceToken(playground, 13, 'answer').click();
  await page.keyboard.press('ControlOrMeta+Shift+K');
  await expect.poll(() => breakpointLines(playground)).toEqual([]);
});

test('a fold stays on its node, also while another panel is on show', async ({ playground }) => {
  await openWith(playground, ['AST']);
  const rows = playground.region('AST').getByRole('treeitem');
  const routines = rows.filter({ hasText: 'Routine' });
  await routines.first().click();
  await playground.page.keyboard.press('Space');
  const folds = () => routines.evaluateAll((all) => all.map((row) => row.ariaExpanded));
  await expect.poll(folds).toEqual(['false', 'true']);

  await typeAtTop(playground, 'void a() {}\n');
  await expect.poll(folds).toEqual(['true', 'false', 'true']);
  await playground.show('Tokens');
  await typeAtTop(playground, 'void b() {}\n');
  await playground.show('AST');
  await expect.poll(folds).toEqual(['true', 'true', 'false', 'true']);
});

test('the drawn subtree stays the same one when a declaration is added above it', async ({
  playground,
}) => {
  await openWith(playground, ['AST'], { panelState: { AST: { drawn: true, root: '0.2' } } });
  const drawing = playground.region('AST').getByRole('tree');
  await expect(drawing).toContainText('main');
  await typeAtTop(playground, 'int extra;\n');
  await expect(drawing).toContainText('line 9');
  await expect(drawing).toContainText('main');
});
