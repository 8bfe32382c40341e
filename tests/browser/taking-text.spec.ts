import type { Page } from '@playwright/test';
import { downloadBy, openWith } from './panels/helpers.ts';
import { expect, test } from './playground.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

const numbered = Array.from({ length: 150 }, (_, at) => `int g${at};`).join('\n');
const source = `${numbered}
int zebra(int n) { return n + 987; }
void main() {
  int i;
  ${'g1 = 1; '.repeat(30)}
  loop { printInt(zebra(i)); println(); i = i + 1; if i == 2917 { break; } }
}`;
const printed = Array.from({ length: 2917 }, (_, at) => `${at + 987}\n`).join('');

test('each listing is selected, copied, downloaded and searched whole', async ({
  playground,
  page,
}) => {
  await openWith(playground, ['Tokens'], { source });
  for (const [name, what, button, late] of [
    ['Tokens', 'the tokens', 'Download the tokens', '2917'],
    ['AST', 'the tree', 'Download the tree', '2917'],
    ['Symbols', 'the symbols', 'Download the symbols', 'zebra'],
    ['IR', 'the code', 'Download the code', '2917'],
    ['Wasm', 'the code', 'Download .wat', '2917'],
  ]) {
    const panel = await playground.show(name);
    const list = panel.locator('.rows');
    await expect(list).toBeVisible();
    if (name === 'AST') await playground.button('Collapse all').click();
    await expect(list).not.toContainText(late);
    const { text } = await downloadBy(playground.button(button));
    expect(text, name).toContain(late);

    await list.press('ControlOrMeta+a');
    await expect.poll(() => page.evaluate(() => String(getSelection()).trim())).toBe(text.trim());
    await page.keyboard.press('ControlOrMeta+c');
    expect(await clipboard(page), name).toBe(text);
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await playground.button(`Copy ${what}`).click();
    await expect.poll(() => clipboard(page)).toBe(text);

    await list.press('ControlOrMeta+f');
    await expect(panel.getByRole('searchbox', { name: 'Find' })).toBeFocused();
    await page.keyboard.insertText(late.toUpperCase());
    await expect(list.locator('[data-found]')).toContainText(late);
    await expect(list.locator('[data-found]')).toBeInViewport();
    if (name === 'Symbols') await playground.expectAccessible('.panel');
    await page.keyboard.press('Escape');
    await expect(list).toBeFocused();
  }
});

test('the changes of the optimiser come with their unchanged lines', async ({ playground }) => {
  await openWith(playground, ['Optimiser']);
  const { text } = await downloadBy(playground.button('Download the changes'));
  await playground.button('Show the whole function').click();
  await expect(playground.region('Optimiser')).not.toContainText('unchanged line');
  expect((await downloadBy(playground.button('Download the changes'))).text).toBe(text);
  expect(text).toMatch(/^-/m);
});

test('Output is selected alone and whole, and can be searched', async ({ playground, page }) => {
  await openWith(playground, ['Tokens'], { source });
  await playground.run();
  await expect(playground.region('Output')).toContainText('Finished');
  await playground.region('Output').getByRole('heading').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  expect(await clipboard(page)).toBe(printed);
  expect((await downloadBy(playground.button('Download Output'))).text).toBe(printed);

  await playground.button('Search Output').click();
  await page.keyboard.insertText('999');
  await page.keyboard.press('Enter');
  await expect(playground.region('Output')).toContainText('2 of 3');
  const matchInView = () =>
    playground.output.evaluate((log) => {
      const [range] = CSS.highlights.get('found') ?? [];
      const { top } = (range as Range).getBoundingClientRect();
      const view = log.getBoundingClientRect();
      return top > view.top && top < view.bottom && String(range);
    });
  await expect.poll(matchInView).toBe('999');
});

test('printing gives the whole program with its input and output', async ({ playground, page }) => {
  await openWith(playground, ['Tokens'], { source, input: 'not read' });
  await playground.run();
  await expect(playground.region('Output')).toContainText('Finished');
  await page.emulateMedia({ media: 'print' });
  const sheet = page.getByRole('article');
  await expect(sheet.locator('[data-number]')).toHaveText(source.split('\n'));
  await expect(sheet.locator('pre')).toHaveText(['not read', printed]);
  await expect(page.getByRole('main')).toBeHidden();
});
