import { readFileSync } from 'node:fs';
import { linkTo, writes } from './links.ts';
import { expect, test } from './playground.ts';

const TEXT = '-- café\nbegin\u00a0write(7); end\n';

test('files open however they were saved, and save as UTF-8', async ({ playground, page }) => {
  await playground.goto();
  for (const [name, buffer] of Object.entries({
    plain: Buffer.from(TEXT),
    marked: Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`),
    wide: Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
    windows: Buffer.from(TEXT.replaceAll('\n', '\r'), 'latin1'),
  })) {
    await playground.openFile(`${name}.SIMPLE`, buffer);
    await expect(page).toHaveTitle(`${name} · Glassbox`);
    await expect(playground.language).toHaveValue('simple');
    expect(await playground.text()).toBe(TEXT);
  }
  await playground.run();
  await expect(playground.output).toHaveText('7');

  const saving = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+s');
  const saved = await saving;
  expect(saved.suggestedFilename()).toBe('windows.simple');
  expect(readFileSync(await saved.path(), 'utf8')).toBe(TEXT);
});

test('a program and its input can be dropped on the editor', async ({ playground, page }) => {
  await playground.goto();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['41'], 'next.in'));
    transfer.items.add(new File(['begin read(a); write(a + 1); end'], 'next.simple'));
    return transfer;
  });
  await playground.source.dispatchEvent('drop', { dataTransfer });
  await expect(playground.input).toHaveValue('41');
  await playground.run();
  await expect(playground.output).toHaveText('42');
});

test('a binary or huge file is refused, and the text stays', async ({ playground, page }) => {
  await playground.open('simple', TEXT);
  await playground.openFile('photo.crx', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]));
  await expect(page.getByRole('alert')).toContainText('photo.crx is a binary file');
  await playground.openFile('huge.crx', Buffer.alloc(5 << 20, 'a'));
  await expect(page.getByRole('alert')).toContainText('limit of 4 MiB');
  expect(await playground.text()).toBe(TEXT);
});

test('a file can be taken as the answer to the open exercise', async ({ playground }) => {
  const exercise = { task: 'Print 3.', cases: [{ name: 'Only', input: '', expected: '3' }] };
  await playground.goto(linkTo({ source: writes(0), exercise }));
  await playground.openFile('answer.simple', Buffer.from(writes(3)));
  await playground.button('Use it for the exercise').click();
  await playground.button('Check').click();
  await expect(playground.region('Exercise')).toContainText('1 of 1 passed');
});

test('the other files of a case overwrite nothing', async ({ playground, page }) => {
  await playground.open('simple', writes(1));
  await playground.input.fill('typed');
  await playground.openFile('case.out', Buffer.from('1\n'));
  await expect(page.getByRole('alert')).toContainText('not a program');
  await playground.openFile('case.in', Buffer.from('loaded'));
  await expect(playground.input).toHaveValue('loaded');
  await playground.button('Drafts').click();
  await page.getByRole('dialog').getByText('Shared program', { exact: true }).click();
  await expect(playground.input).toHaveValue('typed');
});
