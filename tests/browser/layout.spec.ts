import { linkTo, writes } from './links.ts';
import { expect, test } from './playground.ts';

test('panes resize by pointer and by keyboard, and stay so', async ({ playground, page }) => {
  await playground.goto();
  const width = async () => (await playground.region('Source').boundingBox())!.width;
  const handle = page.getByRole('separator', { name: 'Resize the columns' });
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  await expect.poll(width).toBeLessThan(410);
  await handle.press('ArrowRight');
  await expect.poll(width).toBeGreaterThan(410);
  const resized = await width();
  await page.reload();
  await expect.poll(width).toBe(resized);
});

test('on a phone the panes are tabs, and the document outlives the change', async ({
  playground,
  page,
}) => {
  await playground.open('simple', writes(1));
  await playground.write('begin read(a); write(a); end');
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(playground.region('Tokens')).toBeHidden();
  for (const name of ['Examples', 'Run', 'Stop', 'Step', 'Share', 'Settings', 'Drafts']) {
    await expect(playground.button(name)).toBeInViewport({ ratio: 1 });
  }
  await playground.expectAccessible();
  await playground.show('Inspect');
  await expect(await playground.show('Wasm')).toContainText('(module');

  await playground.run();
  await playground.region('Output').getByRole('textbox').fill('77');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(playground.source).toBeVisible();
  await playground.button('Send').click();
  await expect(playground.output).toHaveText('77 77');
  await playground.source.press('ControlOrMeta+z');
  await expect(playground.source).toHaveText(writes(1));
});

test('the theme follows the system until one is chosen', async ({ playground, page }) => {
  const brightness = () =>
    page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)));
  await page.emulateMedia({ colorScheme: 'dark' });
  await playground.goto();
  expect(await brightness()).toBeLessThan(50);
  await playground.choose('Settings', 'Light theme');
  await page.reload();
  await expect.poll(brightness).toBeGreaterThan(200);
});

test('the policy forbids inline scripts and styles, and other sites', async ({ page }) => {
  await page.goto('./');
  const policy = await page
    .locator('meta[http-equiv="Content-Security-Policy"]')
    .getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/'unsafe-|\*|:/);
  const hasRun = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'self.ran = 1' }));
    return 'ran' in self;
  });
  expect(hasRun).toBe(false);
});

test('a phone on its side has tabs too', async ({ playground, page }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await playground.open('simple', writes(1));
  await playground.show('Inspect');
  await expect(playground.region('Tokens').getByText('write', { exact: true })).toBeInViewport();
});

test('on a phone a link opens on its debugger, which shows the source', async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const source = 'begin\na := 1;\nb := 2;\nwrite(a);\nend';
  await playground.goto(
    linkTo({
      source,
      panels: ['Tokens', 'Debugger'],
      panelState: { Debugger: { breakpoints: '4' } },
    }),
  );
  await playground.show('Inspect');
  await expect(playground.region('Debugger')).toBeVisible();
  await playground.button('Step').click();
  await expect(page.locator('.debugger-excerpt [aria-current="true"]')).toHaveText('a := 1;');
  await playground.expectAccessible();
});

test('a wrapped line stays to the right of its indentation', async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await playground.open('simple', `begin\n  first := ${'1 + '.repeat(12)}last;\nend`);
  const left = async (text) => (await playground.source.getByText(text).boundingBox())!.x;
  await expect(playground.source.locator('.token-name').first()).toBeVisible();
  const starts = await playground.source
    .locator('.cm-line:nth-child(2) > span')
    .evaluateAll((spans) => spans.slice(1).map((span) => span.getBoundingClientRect().x));
  expect(Math.min(...starts)).toBeGreaterThan(await left('first'));
});
