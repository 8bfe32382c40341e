import { expect, test } from '../playground.ts';
import { expectLinked, marked, openWith, sourceToken } from './helpers.ts';

const source = `var total integer
func outer(n integer) {
  var shared integer
  func inner() { shared = shared + 1 }
  inner()
  total = shared + n
}
outer(1)`;

test('Symbols nests the scopes, shows where each variable lives, and links uses to it', async ({
  playground,
}) => {
  await openWith(playground, ['Symbols'], { language: 'source', source });
  const panel = playground.region('Symbols');
  const row = (name: string) =>
    panel
      .getByRole('row')
      .filter({ has: playground.page.getByRole('gridcell', { name, exact: true }) });
  const level = async (name: string) => Number(await row(name).getAttribute('aria-level'));
  await expect(row('total').getByRole('gridcell')).toHaveText([
    'total',
    'variable',
    'integer',
    /^static \d+$/,
  ]);
  await expect(row('n').getByRole('gridcell')).toHaveText([
    'n',
    'parameter',
    'integer',
    'local $n',
  ]);
  await expect(row('shared')).toContainText(/frame \+\d+/);
  expect(await level('shared')).toBeGreaterThan(await level('total'));

  await sourceToken(playground, 6, 'shared').click();
  await expect(marked(panel)).toContainText('shared');
  await row('total').hover();
  await expectLinked(playground, 'total');
});
