import type { Locator } from '@playwright/test';
import { writes } from './links.ts';
import { expect, test } from './playground.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe passes every panel, menu and dialog in ${colorScheme}`, async ({
    playground,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await playground.goto();
    await playground.run();
    await expect(playground.region('Output')).toContainText('Finished');
    const names = await page.getByRole('tablist').first().getByRole('tab').allTextContents();
    expect(names).toEqual(expect.arrayContaining(['Tokens', 'Debugger']));
    for (let index = 0; index < names.length; index += 2) {
      for (const [slot, name] of names.slice(index, index + 2).entries())
        await playground.show(name, { beside: slot > 0 });
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
      await playground.expectAccessible();
    }

    await playground.choose('Examples', 'Find the errors');
    await playground.run();
    await expect(playground.region('Output')).toContainText('did not compile');
    await playground.button('Examples').click();
    await playground.expectAccessible();
    await page.keyboard.press('Escape');
    for (const open of [
      () => playground.button('Settings').click(),
      () => playground.button('Share').click(),
      () => playground.button('Drafts').click(),
      () => page.keyboard.press('F1'),
    ]) {
      await open();
      await expect(page.getByRole('dialog').or(page.getByRole('menu'))).toBeVisible();
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
      await playground.expectAccessible('dialog, :popover-open');
      await page.keyboard.press('Escape');
    }
  });
}

test('in forced colours, state does not rest on a background', async ({ playground, page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await playground.open('simple', writes(12345));
  await playground.region('Tokens').getByText('begin', { exact: true }).last().hover();
  await expect(page.locator('.linked-source')).toHaveCSS('outline-style', 'solid');
  const frame = (selected: boolean) =>
    page
      .getByRole('tab', { selected })
      .first()
      .evaluate((tab) => getComputedStyle(tab).borderTopWidth);
  expect([await frame(true), await frame(false)]).toEqual(['2px', '1px']);
  await playground.expectAccessible();
});

test('menus, tabs and dialogs work from the keyboard', async ({ playground, page }) => {
  await playground.goto();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target: Locator) => {
    const isThere = () => target.evaluate((element) => element === document.activeElement);
    for (let stops = 0; stops < 50 && !(await isThere()); stops++) await press('Tab');
    await expect(target).toBeFocused();
  };
  await tabTo(playground.button('Examples'));
  await press('Enter', 'ArrowDown', 'Enter');
  await expect(page).toHaveTitle(/^Add two numbers/);
  await expect(playground.button('Examples')).toBeFocused();

  await press('F1');
  await expect(page.getByRole('dialog')).toContainText('Leave the editor');
  await press('Escape');
  await expect(playground.button('Examples')).toBeFocused();

  // Tab alone crosses the whole page, editor included.
  await tabTo(playground.input);

  await page.getByRole('tab', { name: 'Tokens' }).first().focus();
  await press('ArrowRight', 'Enter');
  await expect(playground.region('Parser')).toBeVisible();
});
