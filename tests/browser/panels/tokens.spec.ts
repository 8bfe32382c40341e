import { expect, test } from '../playground.ts';
import { expectLinked, marked, openWith } from './helpers.ts';

test('Tokens lists kind, text and position, and filters by kind or text', async ({
  playground,
}) => {
  await openWith(playground, ['Tokens'], {
    language: 'bits',
    source: '_main\n  b2 <--- 7; % é 😀\nend',
  });
  const panel = playground.region('Tokens');
  const filter = panel.getByRole('searchbox');
  await filter.fill('assignop');
  await expect(panel.getByRole('gridcell')).toHaveText(['TK_ASSIGNOP', '<---', '2:6']);
  await filter.fill('B2');
  await expect(panel.getByRole('gridcell')).toHaveText(['TK_ID', 'b2', '2:3']);
  await filter.fill('nothing like it');
  await expect(panel).toContainText('No token matches');
});

test('a long list has few rows in the page, and the keyboard reaches its end', async ({
  playground,
}) => {
  await openWith(playground, ['Tokens', 'AST'], {
    language: 'simple',
    source: `begin\n${'a := a + 1;\n'.repeat(2000)}write(last);\nend`,
  });
  const grid = playground.region('Tokens').getByRole('grid');
  await expect(grid).toHaveAttribute('aria-rowcount', '12008');
  expect(await grid.getByRole('row').count()).toBeLessThan(40);
  for (const key of ['End', 'ArrowUp', 'ArrowUp', 'ArrowUp']) await grid.press(key);
  await expect(marked(grid)).toContainText('last');
  await expect(marked(grid)).toBeInViewport();
  await expectLinked(playground, 'last');
  await expect(marked(playground.region('AST'))).toBeInViewport();
  await expect(marked(playground.region('AST'))).toContainText('last');
  await grid.press('Enter');
  await expect(playground.source).toBeFocused();
});
