import type { Page } from '@playwright/test';
import { writes } from './links.ts';
import { expect, test } from './playground.ts';

const [CTRL, SHIFT] = [2, 8];

/** Presses the key at `code` on a layout where it gives `key`. Playwright knows only the US one. */
async function press(page: Page, modifiers: number, code: string, key: string, more = {}) {
  const session = await page.context().newCDPSession(page);
  for (const type of ['keyDown', 'keyUp'] as const) {
    await session.send('Input.dispatchKeyEvent', { type, modifiers, code, key, ...more });
  }
}

test('shortcuts work on a Cyrillic layout', async ({ playground, page }) => {
  const source = 'var n integer input n';
  await playground.open('source', source);
  await playground.source.focus();
  const saving = page.waitForEvent('download');
  await press(page, CTRL, 'KeyS', 'ы');
  await saving;

  await press(page, CTRL, 'Slash', '.', { windowsVirtualKeyCode: 191 });
  await expect(playground.source).toHaveText(`// ${source}`);
  await press(page, CTRL, 'KeyZ', 'я');
  await expect(playground.source).toHaveText(source);

  for (const [code, key, ending] of [
    ['Period', 'ю', 'Stopped'],
    ['KeyD', 'в', 'the input has ended'],
  ]) {
    await playground.run();
    await expect(page.getByRole('textbox', { name: 'Answer the program' })).toBeFocused();
    await press(page, CTRL, code, key);
    await expect(playground.region('Output')).toContainText(ending);
  }
});

test('with Caps Lock, Redo is not Undo', async ({ playground, page }) => {
  await playground.open('simple', writes(1));
  await playground.write(writes(2));
  const z = { windowsVirtualKeyCode: 90 };
  await press(page, CTRL, 'KeyZ', 'Z', z);
  await expect(playground.source).toHaveText(writes(1));
  await press(page, CTRL | SHIFT, 'KeyZ', 'z', z);
  await expect(playground.source).toHaveText(writes(2));
});

test('a character typed with AltGr is no shortcut', async ({ playground }) => {
  await playground.open('simple', '');
  await playground.source.focus();
  // Windows sends AltGr as Ctrl and Alt, and types the character unless the page takes the key.
  for (const [code, key] of [
    ['Minus', '\\'],
    ['Digit8', '['],
    ['KeyS', 'ś'],
    ['KeyG', 'г'],
  ]) {
    const init = { code, key, ctrlKey: true, altKey: true, bubbles: true, cancelable: true };
    const isLeftAlone = await playground.source.evaluate(
      (editor, init) => editor.dispatchEvent(new KeyboardEvent('keydown', init)),
      init,
    );
    expect(isLeftAlone, key).toBe(true);
  }
});

test('Escape closes what is open, and then leaves presentation mode', async ({
  playground,
  page,
}) => {
  await playground.open('simple', writes(1));
  await page.keyboard.press('F2');
  const leave = playground.button('Leave presentation mode');
  await playground.share();
  await playground.source.press('ControlOrMeta+f');
  await page.keyboard.press('Escape');
  await expect(leave).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(leave).toBeHidden();
});
