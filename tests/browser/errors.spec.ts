import { readFileSync } from 'node:fs';
import { expect, test } from './playground.ts';

test('an error is underlined, explained, and mended with one click', async ({ playground }) => {
  const source = '// é 漢 🙂\nvoid main() { int total; total = 1; printInt(totl); }';
  await playground.open('crux', source);
  const errors = playground.region('Errors');
  await expect(errors).toContainText('1 error');
  await expect(playground.source.locator('.cm-lintRange-error')).toHaveText('totl');

  await errors.getByRole('button', { name: 'Explain' }).click();
  await expect(errors.getByRole('figure')).toContainText(['Wrong', 'Right']);
  await playground.expectAccessible();

  await errors.getByRole('button', { name: 'Fix' }).click();
  await expect(errors).toContainText('No errors');
  expect(await playground.text()).toBe(source.replace('totl', 'total'));
  await playground.source.press('ControlOrMeta+z');
  expect(await playground.text()).toBe(source);
});

test('a note leads to its second location', async ({ playground }) => {
  await playground.open('crux', 'int twice;\nbool twice;\nvoid main() { twice = 1; }');
  const errors = playground.region('Errors');
  await expect(errors).toContainText('line 2:6');
  await errors.getByRole('button', { name: 'line 1:5' }).click();
  await playground.page.keyboard.type('once');
  expect(await playground.text()).toContain('int once;');
});

test('text in the wrong language gets an offer to switch', async ({ playground }) => {
  const source = readFileSync('public/examples/crux/03-gcd.crx', 'utf8');
  await playground.open('simple', source);
  await playground.button('Switch to Crux').click();
  await expect(playground.language).toHaveValue('crux');
  await expect(playground.region('Errors')).toContainText('No errors');
  expect(await playground.text()).toBe(source);
});

test('Course rules turns a departure from a warning into an error', async ({
  playground,
  page,
}) => {
  await playground.open('simple', 'begin write(-1); end');
  const counts = playground.region('Errors').getByRole('status');
  await expect(counts).toHaveText('1 warning');
  await page.getByRole('switch', { name: 'Course rules' }).click();
  await expect(counts).toHaveText('1 error');
});
