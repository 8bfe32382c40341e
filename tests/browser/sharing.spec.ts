import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { linkTo, writes } from './links.ts';
import { expect, Playground, test } from './playground.ts';

/** A program that does not compress. */
function noise(lines: number) {
  const line = (index: number) => createHash('sha256').update(String(index)).digest('hex');
  return Array.from({ length: lines }, (_, index) => `-- ${line(index)}\n`).join('') + writes(1);
}

test('a link holds the program, input, options and panels, and does not run', async ({
  playground,
  page,
  browser,
}) => {
  const source = 'begin read(a); write(a); end -- 漢🙂';
  await playground.open('simple', source);
  await playground.input.fill('12');
  await page.getByRole('switch', { name: 'Course rules' }).click();
  await playground.show('Symbols');
  await (await playground.show('Wasm', { beside: true }))
    .getByRole('button', { name: 'O2' })
    .click();
  const link = await playground.share();

  const student = new Playground(await browser.newPage({ serviceWorkers: 'block' }));
  await student.goto(link);
  expect(await student.text()).toBe(source);
  await expect(student.language).toHaveValue('simple');
  await expect(student.input).toHaveValue('12');
  await expect(student.page.getByRole('switch', { name: 'Course rules' })).toBeChecked();
  await expect(student.region('Symbols')).toBeVisible();
  await expect(
    student.region('Wasm').getByRole('button', { name: 'O2', pressed: true }),
  ).toBeVisible();
  await expect(student.region('Output')).toContainText('Nothing has run yet');
  await student.page.close();
});

test('the dialog copies, and offers a QR code, a snippet and the file', async ({
  playground,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await playground.open('simple', writes(1));
  await playground.button('Share').click();
  const dialog = page.getByRole('dialog', { name: 'Share' });
  const link = await dialog.getByRole('textbox', { name: 'Link' }).inputValue();
  await expect(dialog).not.toContainText('copied');
  await playground.button('Copy link').click();
  await expect(dialog).toContainText('Link copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect(await dialog.getByRole('textbox', { name: 'Snippet' }).inputValue()).toContain(
    `<iframe src="${link.replace('#', '?embed#')}"`,
  );

  const saving = page.waitForEvent('download');
  await playground.button('Download the file').click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toBe(writes(1));

  await playground.button('Show QR code').click();
  expect((await page.getByRole('img', { name: 'QR code' }).boundingBox())!.height).toBeGreaterThan(
    700,
  );
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(playground.button('Show QR code')).toBeFocused();
});

test('it does not say "copied" when the clipboard refuses', async ({ playground, page }) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('refused'));
  });
  await playground.goto();
  await playground.button('Share').click();
  await playground.button('Copy link').click();
  await expect(page.getByRole('dialog')).toContainText('refused the clipboard');
  await expect(page.getByRole('dialog')).not.toContainText('copied');
});

test('a long link gets a warning', async ({ playground, page }) => {
  await playground.open('simple', noise(45));
  await playground.button('Share').click();
  await expect(page.getByRole('alert')).toContainText('too long for some chat tools');
  await expect(playground.button('Show QR code')).toBeEnabled();
  await page.keyboard.press('Escape');
  await playground.write(noise(100));
  await playground.button('Share').click();
  await expect(page.getByRole('alert')).toContainText('too long for a QR code');
  await expect(playground.button('Show QR code')).toBeDisabled();
});

test('a link whose # was escaped after a query opens on any host', async ({ playground, page }) => {
  await playground.goto(linkTo({ source: writes(23) }).replace('#', '?embed%23'));
  await expect(playground.source).toHaveText(writes(23));
  expect(new URL(page.url()).search).toBe('?embed');
});

test('a bad link stays in the address bar when it follows hard on an edit', async ({
  playground,
  page,
}) => {
  await page.clock.install();
  await playground.open('simple', writes(1));
  await playground.write(writes(2));
  await page.clock.pauseAt(Date.now() + 60_000);
  await playground.write(writes(3));
  await page.goto('./#v1.99999999.AAAA');
  await page.clock.runFor(1000);
  await expect(page.getByRole('alert')).toContainText('too large');
  expect(page.url()).toContain('#v1.99999999.AAAA');
  expect(await playground.text()).toBe(writes(3));
});

test('a bad link says what is wrong and leaves the work alone', async ({ playground, page }) => {
  await playground.open('simple', writes(1));
  await playground.write(writes(2));
  const good = linkTo({ source: writes(3) });
  for (const [address, complaint] of [
    [good.slice(0, -15), 'cut short'],
    [good.replace(/\.(\d+)\.../, '.$1.__'), 'damaged'],
    ['./#v1.99999999.AAAA', 'too large'],
    [good.replace('#v1', '#v999'), 'newer version'],
    [linkTo({ language: 'cobol' }), 'a language that this version'],
  ]) {
    await page.goto(address);
    await expect(page.getByRole('alert')).toContainText(complaint);
    expect(await playground.text()).toBe(writes(2));
    expect(page.url()).toContain(address.slice(2));
  }
  const tab = await playground.newTab(good.slice(0, -15));
  await expect(tab.page.getByRole('alert')).toContainText('cut short');
  expect(await tab.text()).toBe(writes(2));
});

test('what a link holds is only ever text', async ({ playground, page }) => {
  const markup = '<img src=x id=injected>';
  await playground.goto(
    linkTo({
      language: 'source',
      source: `print "${markup}" // ${markup}`,
      input: markup,
      panels: [markup, 'Tokens', 'AST'],
      exercise: { task: markup, cases: [{ name: markup, input: markup, expected: `${markup}!` }] },
    }),
  );
  await playground.run();
  await expect(playground.output).toHaveText(markup);
  await playground.button('Check').click();
  await expect(playground.region('Exercise').locator('del').last()).toContainText(markup);
  await expect(playground.region('Tokens')).toContainText(markup);
  await expect(page.locator('#injected')).toHaveCount(0);
});

test('a reload keeps what was set up on an unedited link', async ({ playground, page }) => {
  await playground.open('simple', writes(1));
  const address = page.url();
  await playground.show('Parser');
  await playground.button('Next step').click();
  await page.reload();
  await expect(playground.region('Parser').getByRole('slider')).toHaveValue('1');
  expect(page.url()).toBe(address);
});
