import { expect, test } from '../playground.ts';
import { followOwnLink, marked, openWith, sourceToken } from './helpers.ts';

const source = 'void main() {\n  printInt(6 * 7);\n}';

test('the optimiser shows what each pass does, and folds those that do nothing', async ({
  playground,
}) => {
  await openWith(playground, ['Optimiser'], { source });
  const panel = playground.region('Optimiser');
  const passes = panel.getByRole('listbox', { name: 'Passes' });
  const changes = panel.getByRole('listbox', { name: 'Changes' });

  await passes
    .getByRole('option', { name: /precompute/ })
    .first()
    .click();
  await expect(marked(passes)).toContainText(/−\d+ B/);
  await expect(panel.getByText(/^precompute \d+ → \d+ bytes\. \w.+\.$/)).toBeVisible();
  await expect(changes.getByRole('option', { name: /^−\s*i64\.mul/ })).toBeVisible();
  await expect(changes.getByRole('option', { name: /^\+\s*i64\.const 42/ })).toBeVisible();

  await sourceToken(playground, 2, '7').click();
  await expect(marked(changes)).toContainText('i64.const 7');

  await followOwnLink(playground);
  await expect(marked(passes)).toContainText('precompute');

  const folds = passes.getByRole('option', { name: /changed nothing/ });
  const folded = await folds.count();
  await folds.first().click();
  await expect(folds).toHaveCount(folded - 1);
  await expect(marked(passes)).toContainText(' 0 B');
});

test('a link made before passes were added opens at the pass that it meant', async ({
  playground,
}) => {
  await openWith(playground, ['Optimiser'], { source, panelState: { Optimiser: { pass: 11 } } });
  await expect(marked(playground.region('Optimiser'))).toContainText('precompute');
});
