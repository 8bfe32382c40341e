import { linkTo, writes } from './links.ts';
import { expect, test } from './playground.ts';

test('the reference opens beside the editor and follows the language', async ({
  playground,
  page,
}) => {
  await playground.open('crux', 'void main() {}');
  const address = page.url();
  await playground.button('Reference').click();
  const reference = playground.region('Reference');
  await expect(reference.getByRole('heading', { level: 1 })).toHaveText('Crux');
  await expect(playground.source).toBeInViewport();
  await playground.expectAccessible();
  await reference.getByRole('link', { name: 'shared rules' }).first().click();
  await expect(playground.button('Back to Crux')).toBeVisible();
  expect(page.url()).toBe(address);
  await playground.language.selectOption('bits');
  await expect(reference.getByRole('heading', { level: 1 })).toHaveText('BITS');
});

test('presentation mode scales every panel alike', async ({ playground, page }) => {
  await playground.open('simple', writes(12345));
  await playground.run();
  const texts = [
    playground.source,
    playground.output,
    playground.region('Tokens').getByText('12345'),
  ];
  const sizes = () =>
    Promise.all(
      texts.map((text) =>
        text.evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize)),
      ),
    );
  const usual = await sizes();
  await playground.choose('Settings', 'Presentation mode');
  await expect(playground.button('Examples')).toBeHidden();
  await expect.poll(sizes).toEqual(usual.map((size) => size * 1.5));
  await playground.button('Larger').click();
  await expect.poll(sizes).toEqual(usual.map((size) => size * 1.75));
  await playground.expectAccessible();
  await page.keyboard.press('F2');
  await expect.poll(sizes).toEqual(usual);
});

test('a lecturer writes an exercise, and a student checks against it', async ({
  playground,
  page,
}) => {
  await playground.open('simple', 'begin read(a); write(a + a); end');
  await playground.choose('Settings', 'Write an exercise');
  await page.getByLabel('Task').fill('Print twice the number.');
  await page.getByLabel('Given input').fill('0');
  await page.getByLabel('Expected output').fill('0');
  await playground.button('Add a case').click();
  const second = page.getByRole('group', { name: 'Case 2' });
  await second.getByLabel('Name').fill('Twenty-one');
  await second.getByLabel('Given input').fill('21');
  await playground.button('Fill outputs from this program').click();
  await expect(second.getByLabel('Expected output')).toHaveValue('42\n');
  await playground.expectAccessible();
  await playground.button('Done').click();
  await playground.write('begin read(a); write(a); end');

  const student = await playground.newTab(await playground.share());
  const exercise = student.region('Exercise');
  await expect(exercise).toContainText('Print twice the number.');
  await student.button('Check').click();
  await expect(exercise).toContainText('1 of 2 passed');
  const failure = exercise.getByRole('listitem').filter({ hasText: 'Twenty-one' });
  await expect(failure.locator('pre del')).toHaveText('− 42');
  await expect(failure.locator('pre ins')).toHaveText('+ 21');
  await student.expectAccessible();

  await student.write('begin read(a); write(a + a); end');
  await expect(exercise).toContainText('before your last edit');
  await student.button('Check').click();
  await expect(exercise).toContainText('2 of 2 passed');
});

test('Check goes on after an endless or a failing case', async ({ playground }) => {
  const source = 'var n integer input n while n = 1 { } print 8 / n';
  const cases = ['1', '0', '2'].map((input) => ({ name: `n = ${input}`, input, expected: '4' }));
  await playground.goto(linkTo({ language: 'source', source, exercise: { task: '', cases } }));
  await playground.button('Check').click();
  await expect(playground.region('Exercise').getByRole('listitem')).toContainText([
    'time limit',
    'Run-time error on line 1',
    'passed',
  ]);
});

test('presentation mode keeps the panel and the line in hand', async ({ playground, page }) => {
  await playground.open('simple', `begin${'\n'.repeat(20)}write(1); end`);
  await playground.button('Step').click();
  const status = playground.region('Debugger').getByRole('status');
  await expect(status).toContainText('line 21');
  await page.keyboard.press('F2');
  await expect(playground.button('Larger')).toBeVisible();
  await expect(status).toContainText('line 21');
  await expect(playground.source.locator('.step-line')).toBeInViewport();
});

test('line numbers stay beside their lines at every size of presentation', async ({
  playground,
  page,
}) => {
  await playground.open('simple', `-- ${'a long remark '.repeat(4)}\nbegin\n  write(1);\nend`);
  await page.keyboard.press('F2');
  const topOfLast = async (selector) => (await page.locator(selector).last().boundingBox()).y;
  const gap = async () =>
    Math.abs((await topOfLast('.cm-line')) - (await topOfLast('.cm-lineNumbers > *')));
  for (const button of ['Larger', 'Larger', 'Smaller', 'Smaller', 'Smaller']) {
    await playground.button(button).click();
    await expect.poll(gap).toBeLessThan(2);
  }
});

test('writing an exercise leaves the solution in a draft of its own', async ({
  playground,
  page,
}) => {
  await playground.open('simple', writes(1));
  await playground.write(writes(42));
  await playground.choose('Settings', 'Write an exercise');
  await page.getByLabel('Task').fill('Print the answer.');
  await page.keyboard.press('Escape');
  await expect(playground.region('Exercise')).toContainText('Print the answer.');
  await playground.write(writes(0));
  await page.reload();
  await expect(playground.source).toHaveText(writes(0));
  await playground.button('Drafts').click();
  await page.getByRole('dialog').getByText('Shared program', { exact: true }).click();
  await expect(playground.source).toHaveText(writes(42));
});

test('a presentation folds the console until it is used', async ({ playground, page }) => {
  await playground.open('simple', writes(7));
  await page.keyboard.press('F2');
  await expect(playground.region('Output')).toBeHidden();
  await playground.run();
  await expect(playground.output).toHaveText('7');
  await playground.button('Show the console').click();
  await expect(playground.region('Output')).toBeHidden();
  await playground.button('Leave presentation mode').press('Enter');
  await expect(playground.source).toBeFocused();
  await playground.button('Show Output and Input').click();
  await expect(playground.output).toHaveText('7');
});

test('an exercise goes back to its starting text, even after a reload', async ({
  playground,
  page,
}) => {
  const cases = [{ name: 'One', input: '', expected: '1\u200b' }];
  await playground.goto(linkTo({ source: writes(0), exercise: { task: '', cases } }));
  await playground.write(writes(1));
  await page.reload();
  await playground.button('Check').click();
  await expect(playground.region('Exercise').locator('pre del')).toHaveText('− 1‹U+200B›');
  await playground.button('Reset').click();
  await expect(playground.source).toHaveText(writes(0));
  await playground.button('Undo').click();
  await expect(playground.source).toHaveText(writes(1));
});
