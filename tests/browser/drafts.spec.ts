import { readFileSync } from 'node:fs';
import { linkTo, writes } from './links.ts';
import { expect, type Playground, test } from './playground.ts';

async function draftTexts(playground: Playground) {
  await playground.button('Drafts').click();
  const items = playground.page.getByRole('dialog').getByRole('listitem');
  await expect(items.first()).toBeVisible();
  const texts = await items.locator('code').allTextContents();
  await playground.page.keyboard.press('Escape');
  return texts.sort();
}

test('edits to a link survive a reload, and the link still opens as it was', async ({
  playground,
  page,
}) => {
  await playground.open('simple', writes(1));
  await playground.write(writes(2));
  await playground.input.fill('typed just before the reload');
  await page.reload();
  await expect(playground.source).toHaveText(writes(2));
  await expect(playground.input).toHaveValue('typed just before the reload');

  const tab = await playground.newTab(linkTo({ source: writes(1) }));
  await expect(tab.source).toHaveText(writes(1));
  await tab.button('Reopen your edits').click();
  await expect(tab.source).toHaveText(writes(2));
});

test('an example, a link or another language never overwrites a draft', async ({
  playground,
  page,
}) => {
  await playground.open('simple', writes(0));
  await playground.write(writes(1));
  await playground.language.selectOption('crux');
  await expect(playground.source).toContainText('fib');
  await playground.language.selectOption('simple');
  await expect(playground.source).toHaveText(writes(1));

  await playground.choose('Examples', 'Fibonacci');
  await playground.write(writes(2));
  await page.goto(linkTo({ source: writes(9) }));
  await expect(playground.source).toHaveText(writes(9));
  await playground.write(writes(3));
  expect(await draftTexts(playground)).toEqual([writes(1), writes(2), writes(3)]);
  await page.goBack();
  await expect(playground.source).toHaveText(writes(2));
});

test('drafts can be reopened, renamed, deleted and restored', async ({ playground, page }) => {
  await playground.open('simple', writes(0));
  await playground.write(writes(1));
  await playground.button('New program').click();
  await playground.write(writes(2));
  await playground.button('Drafts').click();
  await playground.button('Rename Shared program').click();
  await page.keyboard.type('Homework\n');
  await playground.button('Delete Homework').click();
  await playground.expectAccessible();
  await playground.button('Undo').click();
  await playground.button('Delete Untitled').click();
  await page.getByRole('button', { name: /^Homework/ }).click();
  await expect(playground.source).toHaveText(writes(1));

  const tab = await playground.newTab();
  await expect(tab.page).toHaveTitle(/^Homework/);
  expect(await draftTexts(tab)).toEqual([writes(1)]);
});

test('two tabs on one draft keep both versions', async ({ playground, page }) => {
  await playground.open('simple', writes(0));
  await playground.write(writes(1));
  const tab = await playground.newTab();
  await expect(tab.source).toHaveText(writes(1));
  await tab.write(writes(2));
  await playground.write(writes(3));
  await expect.poll(() => draftTexts(tab)).toEqual([writes(2), writes(3)]);
  await Promise.all([page.reload(), tab.page.reload()]);
  await expect(playground.source).toHaveText(writes(3));
  await expect(tab.source).toHaveText(writes(2));
});

test('with storage full the page says so, works, and saves again when there is room', async ({
  playground,
  page,
}) => {
  page.on('dialog', (dialog) => dialog.accept());
  await playground.open('simple', writes(0));
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`filler${size}`, 'x'.repeat(size));
      } catch {}
    }
  });
  await playground.write(writes(1));
  await expect(playground.region('Source')).toContainText('Not saving');
  await page.reload();
  await playground.run();
  await expect(playground.output).toHaveText('1');
  await playground.choose('Examples', 'Fibonacci');
  expect(await draftTexts(playground)).toEqual([writes(1)]);

  await page.evaluate(() => localStorage.clear());
  await playground.write(writes(2));
  await expect(playground.region('Source')).toContainText('Saved');
  expect(await draftTexts(await playground.newTab())).toEqual([writes(1), writes(2)]);
});

test('a draft of the first stored version opens, and unreadable items are kept', async ({
  playground,
  page,
}) => {
  await page.addInitScript(() => {
    localStorage['glassbox.draft.broken'] ??= '{"version":1,"con';
    localStorage['glassbox.draft.1-2'] ??=
      '{"id":"1-2","title":"Old","edited":1700000000000,"version":1,"content":["simple","begin read(a); write(a); end","8",1,0,["IR"]]}';
  });
  await playground.goto();
  await expect(playground.region('IR')).toBeVisible();
  await playground.run();
  await expect(playground.output).toHaveText('8');
  expect(await page.evaluate(() => localStorage['glassbox.draft.broken'])).toBe(
    '{"version":1,"con',
  );
});

test('text stays when its language is chosen before the compiler has seen it', async ({
  playground,
}) => {
  await playground.open('crux', 'void main() {}');
  await expect(playground.region('Errors')).toContainText('No errors');
  await playground.source.press('ControlOrMeta+a');
  // Both in one task, so that no answer can come between them.
  await playground.source.evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    const menu = document.querySelector('select[aria-label="Language"]') as HTMLSelectElement;
    menu.value = 'simple';
    menu.dispatchEvent(new Event('change'));
  }, writes(77));
  await expect(playground.region('AST')).toContainText('Write');
  await expect(playground.language).toHaveValue('simple');
  await expect(playground.source).toHaveText(writes(77));
});

test('after an example, one click leads back to the work', async ({ playground, page }) => {
  await playground.open('simple', writes(0), '7');
  await playground.choose('Examples', 'Fibonacci');
  await playground.button('Go back to it').click();
  await expect(playground.source).toHaveText(writes(0));

  await playground.write(writes(1));
  await playground.choose('Examples', 'Fibonacci');
  await playground.choose('Examples', 'Swap');
  await expect(page.getByText('“Shared program” is kept in Drafts.')).toBeVisible();
  await playground.button('Go back to it').click();
  await expect(playground.source).toHaveText(writes(1));
  await expect(playground.input).toHaveValue('7');
  expect(await draftTexts(playground)).toEqual([writes(1)]);
});

test('the browser is asked to keep drafts, once there is one', async ({ playground, page }) => {
  let requests = 0;
  await page.exposeFunction('countRequest', () => requests++);
  await page.addInitScript('navigator.storage.persist = () => countRequest()');
  await playground.open('simple', writes(0));
  expect(requests).toBe(0);
  await playground.write(writes(1));
  await playground.write(writes(2));
  await playground.share();
  expect(requests).toBe(1);
});

test('all drafts can be exported, and an import overwrites nothing', async ({
  playground,
  page,
}) => {
  await playground.open('simple', writes(0));
  await playground.write(writes(1));
  await playground.button('New program').click();
  await playground.write(writes(2));
  await playground.button('Drafts').click();
  const saving = page.waitForEvent('download');
  await playground.button('Export all').click();
  const exported = readFileSync(await (await saving).path(), 'utf8');
  await playground.button('Delete Shared program').click();
  await page.keyboard.press('Escape');
  await playground.write(writes(3));

  await playground.button('Drafts').click();
  for (const [text, outcome] of [
    [exported, 'Imported 2 drafts.'],
    [exported, 'Imported 0 drafts. 2 were here already.'],
    [exported.replace(/"edited": \d+/, '"edited": 1e300'), '1 could not be read'],
    [exported.slice(0, -20), 'mine.json is not a file of exported drafts'],
  ]) {
    const choosing = page.waitForEvent('filechooser');
    await playground.button('Import').click();
    const file = { name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(text) };
    await (await choosing).setFiles(file);
    await expect(page.getByRole('dialog')).toContainText(outcome);
  }
  await page.reload();
  await expect(playground.source).toHaveText(writes(3));
  expect(await draftTexts(playground)).toEqual([writes(1), writes(2), writes(3)]);
});
