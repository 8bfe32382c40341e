import { expect, test } from './playground.ts';

const PROGRAM = `int counter; // 🙂 (
void main() {
  counter = (1 + 2) * 3;
}`;

test('the lexer colours the text, after wide characters too', async ({ playground }) => {
  await playground.open('crux', PROGRAM);
  await expect(playground.source.locator('.token-comment')).toHaveText('// 🙂 (');
  await expect(playground.source.locator('.token-number')).toHaveText(['1', '2', '3']);
});

test('a name shows its type, and leads to its definition', async ({ playground, page }) => {
  await playground.open('crux', PROGRAM);
  const use = playground.source.locator('.token-name', { hasText: 'counter' }).last();
  const selection = () =>
    page.evaluate(
      () => `${getSelection()?.anchorNode?.parentElement?.closest('.cm-line')?.textContent}`,
    );
  await use.hover();
  await expect(page.locator('.type-tip')).toContainText('counter: int');
  await use.click();
  await page.keyboard.press('F12');
  await expect.poll(selection).toContain('int counter;');
  await use.click();
  await expect.poll(selection).toContain('counter =');
  await use.click({ modifiers: ['ControlOrMeta'] });
  await expect.poll(selection).toContain('int counter;');
});

test('keywords and the names in scope complete', async ({ playground, page }) => {
  await playground.open('crux', 'int counter;\nvoid other() { int cousin; }\nvoid main() {\n\n}');
  await playground.source.locator('.cm-line').nth(3).click();
  await page.keyboard.type('co');
  const options = page.getByRole('listbox').getByRole('option');
  await expect(options).toHaveText([/^continue/, /^counter/]);
  await page.keyboard.type('un');
  await expect(options).toHaveCount(1);
  await expect(async () => {
    await options.click({ timeout: 1000 });
  }).toPass();
  expect(await playground.text()).toContain('\ncounter\n');
});

test('brackets match, except in comments', async ({ playground, page }) => {
  await playground.open('crux', 'void main() { // }\n}');
  await expect(playground.source.locator('.token-comment')).toBeVisible();
  await playground.source.press('ControlOrMeta+End');
  await expect(page.locator('.matching-bracket')).toHaveText(['{', '}']);
  await expect(page.locator('.token-comment .matching-bracket')).toHaveCount(0);
});

test('lines indent by the language, and Enter never takes a completion', async ({ playground }) => {
  await playground.open('crux', '');
  await playground.source.pressSequentially('void main() {\nloop {\nbreak; // {\n}\n}');
  expect(await playground.text()).toBe('void main() {\n  loop {\n    break; // {\n  }\n}');
  await playground.open('simple', 'begin');
  await expect(playground.language).toHaveValue('simple');
  await playground.source.press('End');
  await playground.source.pressSequentially('\nending := 1;\nend\n');
  expect(await playground.text()).toBe('begin\n  ending := 1;\nend\n');
});

test('comments toggle, and text can be found and replaced', async ({ playground, page }) => {
  await playground.open('simple', 'a := a;');
  await playground.source.press('ControlOrMeta+/');
  expect(await playground.text()).toBe('-- a := a;');
  await playground.source.press('ControlOrMeta+/');
  await playground.source.press('ControlOrMeta+f');
  await page.keyboard.type('a');
  await page.getByRole('textbox', { name: 'Replace' }).pressSequentially('b');
  await playground.expectAccessible();
  await playground.button('replace all').click();
  expect(await playground.text()).toBe('b := b;');
});

test('Tab indents but is no trap', async ({ playground, page }) => {
  await playground.open('simple', 'a');
  await playground.source.click();
  await page.keyboard.press('Home');
  await page.keyboard.press('Tab');
  expect(await playground.text()).toBe('  a');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(playground.source).not.toBeFocused();

  await page.keyboard.press('Shift+Tab');
  await expect(playground.source).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(playground.source).not.toBeFocused();
  expect(await playground.text()).toBe('  a');
});

test('typing over a selection breaks no policy', async ({ playground, page }) => {
  await playground.goto();
  await expect(playground.source.locator('.token-comment').first()).toBeVisible();
  await playground.source.press('ControlOrMeta+a');
  await page.keyboard.type('void');
  expect(await playground.text()).toBe('void');
  await playground.source.fill('one\ntwo');
  expect(await playground.text()).toBe('one\ntwo');
});
