import { readFileSync } from 'node:fs';
import { expect, test } from './playground.ts';

const example = (file: string) => readFileSync(`public/examples/${file}`, 'utf8');
const editionMenu = ({ page }) => page.getByRole('combobox', { name: 'Edition', exact: true });

test('the Language menu has the families, and the Edition menu their years', async ({
  playground,
}) => {
  await playground.goto();
  await expect(playground.language.locator('option[value^="crux"]')).toHaveCount(1);
  await editionMenu(playground).selectOption('crux-2020');
  await expect(playground.source).toContainText('func main() : void');
  await expect(playground.language).toHaveValue('crux');
  await playground.run();
  await expect(playground.output).toContainText('3628800');
  await playground.button('Reference').click();
  await expect(
    playground.region('Reference').getByRole('heading', { name: 'Crux 2020' }),
  ).toBeVisible();
  await playground.expectAccessible();

  await playground.language.selectOption('src3');
  await expect(editionMenu(playground)).toHaveCount(0);
});

test('a program in another edition gets one error, and one click mends it', async ({
  playground,
}) => {
  const source = example('crux-rust/02-gcd.crx');
  await playground.open('crux', source);
  const errors = playground.region('Errors');
  await expect(errors).toContainText('1 error');
  await expect(errors).toContainText('this program is in Rust-style Crux');
  await playground.button('Switch to Rust-style Crux').click();
  await expect(editionMenu(playground)).toHaveValue('crux-rust');
  await expect(errors).toContainText('No errors');
  expect(await playground.text()).toBe(source);
});

test('choosing an edition keeps what was typed, and its family returns to it', async ({
  playground,
}) => {
  await playground.goto();
  await playground.write('fn main() { }');
  await editionMenu(playground).selectOption('crux-go');
  expect(await playground.text()).toBe('fn main() { }');
  await playground.language.selectOption('simple');
  await expect(playground.source).toContainText('begin');
  await playground.language.selectOption('crux');
  await expect(editionMenu(playground)).toHaveValue('crux-go');
});

test('opening a file picks its language and edition, or says that none fits', async ({
  playground,
}) => {
  await playground.goto();
  for (const [name, text, id] of [
    ['a.txt', example('source-2016/01-squares.488'), 'source-2016'],
    ['b.crx', example('crux-go/01-powers.crx'), 'crux-go'],
  ]) {
    await playground.openFile(name, Buffer.from(text));
    await expect(editionMenu(playground)).toHaveValue(id);
  }
  await playground.openFile('list.txt', Buffer.from('Buy milk.'));
  await expect(playground.page.getByText('list.txt fits none of the languages')).toBeVisible();
  expect(await playground.text()).toBe('Buy milk.');
});
