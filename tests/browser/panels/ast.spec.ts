import { expect, test } from '../playground.ts';
import { expectLinked, exportedSvg, marked, openWith, sourceToken } from './helpers.ts';

test('the outline shows types and declarations, and folds from the keyboard', async ({
  playground,
}) => {
  await openWith(playground, ['AST']);
  const tree = playground.region('AST').getByRole('tree');
  await sourceToken(playground, 4, '==').click();
  await expect(marked(tree)).toContainText(/==\s+: bool/);
  await playground.page.mouse.move(0, 0);

  await tree.press('ArrowLeft');
  await expect(marked(tree)).toHaveAttribute('aria-expanded', 'false');
  await tree.press('ArrowRight');
  await expect(marked(tree)).toHaveAttribute('aria-expanded', 'true');
  await tree.press('ArrowRight');
  await expect(marked(tree)).toContainText(/b\s+: int\s+→ line 2/);
  await tree.press('d');
  await expect(playground.source.locator('.cm-line').nth(1).locator('.linked-source')).toHaveText(
    'b',
  );

  await playground.button('Collapse all').click();
  await expect(tree.getByRole('treeitem')).toHaveCount(4);
  await sourceToken(playground, 9, '18').click();
  await expect(marked(tree)).toContainText('18');
});

test('the drawing pans, zooms, follows the keyboard and narrows to a subtree', async ({
  playground,
}) => {
  const { page } = playground;
  await openWith(playground, ['AST']);
  await playground.button('Drawing').click();
  const tree = playground.region('AST').getByRole('tree');
  await sourceToken(playground, 5, '*').click();
  await expect(marked(tree)).toBeInViewport();
  await expect(marked(tree)).toContainText('*');

  const before = (await marked(tree).boundingBox())!;
  await page.mouse.move(before.x + before.width / 2, before.y + before.height / 2);
  await page.mouse.down();
  await page.mouse.move(before.x + before.width / 2 - 40, before.y + before.height / 2);
  await page.mouse.up();
  expect((await marked(tree).boundingBox())!.x).toBeCloseTo(before.x - 40, 0);
  await playground.button('Zoom out').click();
  expect((await marked(tree).boundingBox())!.width).toBeLessThan(before.width);

  await tree.press('ArrowDown');
  await expectLinked(playground, 'a / b');
  await playground.button('Draw only the selected subtree').click();
  await expect(tree.getByRole('treeitem')).toHaveCount(3);
  expect((await exportedSvg(playground.region('AST'))).texts.join()).toMatch(/\/.*left.*right/);
});

test('a tree too large to draw says so, and still follows the cursor', async ({ playground }) => {
  const source = `begin\n${'a := a + 1;\n'.repeat(500)}write(last);\nend`;
  await openWith(playground, ['AST'], {
    language: 'simple',
    source,
    panelState: { AST: { drawn: true } },
  });
  await expect(playground.region('AST')).toContainText('Too large to draw whole');
  await playground.source.press('ControlOrMeta+End');
  for (let moves = 0; moves < 7; moves++) await playground.source.press('ArrowLeft');
  await expect(marked(playground.region('AST'))).toContainText('last');
  await expect(marked(playground.region('AST'))).toBeInViewport();
});

test('exports stand alone, and hold a program’s text only as text', async ({ playground }) => {
  await openWith(playground, ['AST', 'Flow'], {
    language: 'source',
    source: 'print "<script>&]]>\u0001"',
    panelState: { AST: { drawn: true } },
  });
  for (const name of ['AST', 'Flow']) {
    const svg = await exportedSvg(playground.region(name));
    expect(svg.elements.filter((element) => element !== 'tspan')).toEqual([
      'g',
      'path',
      'rect',
      'svg',
      'text',
      'title',
    ]);
    expect(svg.texts.join()).toContain('"<script>&]]>␁"');
    expect(svg.unstyled).toBe(0);
  }
});

test('rows that an edit leaves alone act on the new tree', async ({ playground }) => {
  const source = 'int b;\nvoid main() {\n  printInt(b);\n}';
  await openWith(playground, ['AST'], { source });
  const rows = playground.region('AST').getByRole('treeitem');
  const use = rows.filter({ hasText: /Name b.*line 1/ }).last();
  await expect(use).toBeVisible();
  await playground.write(`${source.replace('{', '{      ')}\nint c;`);
  await expect(rows.filter({ hasText: /\bc\b/ })).toBeVisible();

  await use.getByText('Name').click();
  await expectLinked(playground, 'b');
  await rows.filter({ hasText: 'Routine' }).locator('.twisty-arrow').click();
  await expect(rows.filter({ hasText: 'printInt' })).toHaveCount(0);
  await expect(rows.filter({ hasText: /\bc\b/ })).toBeVisible();
});
