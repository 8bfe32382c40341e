import { writes } from './links.ts';
import { expect, type Playground, test } from './playground.ts';

const twoReads = 'begin\nread(a);\nread(b);\nwrite(a + b);\nend';
const promptOf = (playground: Playground) => playground.region('Output').getByRole('textbox');

const waysToRun = {
  'a run': (playground: Playground) => playground.run(),
  'the debugger': async (playground: Playground) => {
    await playground.button('Step').click();
    await expect(playground.region('Debugger')).toContainText('Next, line');
    await playground.button('Continue').click();
  },
};

for (const [way, start] of Object.entries(waysToRun)) {
  test(`in ${way}, pasted lines stay lines`, async ({ playground, page }) => {
    const source =
      'void main() { int c; loop { c = readChar(); if c == 51 { break; } printInt(c); } }';
    await playground.open('crux', source);
    await start(playground);
    await expect(promptOf(playground)).toBeFocused();
    await page.keyboard.insertText('1\n2\n3');
    await page.keyboard.press('Enter');
    if (way === 'the debugger') await playground.button('Continue').click();
    await expect(playground.output).toContainText('49105010');
  });

  test(`in ${way}, ending the input sends what was typed`, async ({ playground, page }) => {
    await playground.open('simple', 'begin\nread(a); write(a + 1);\nread(b);\nend');
    for (const end of [
      () => page.keyboard.press('Control+d'),
      () => playground.button('End input').click(),
    ]) {
      await start(playground);
      await promptOf(playground).fill('41');
      await end();
      if (way === 'the debugger') await playground.button('Continue').click();
      await expect(playground.output).toContainText('42');
      await expect(page.getByRole('main')).toContainText('Run-time error on line 3');
      if (way === 'the debugger') await playground.button('Stop').click();
    }
  });
}

test('unsent text ends with the run that asked for it', async ({ playground }) => {
  await playground.open('simple', twoReads);
  for (const start of [waysToRun['a run'], waysToRun['the debugger'], waysToRun['a run']]) {
    await start(playground);
    await expect(promptOf(playground)).toHaveValue('');
    await promptOf(playground).fill('unsent');
    await playground.button('Stop').click();
  }
});

test('output says when it is from before an edit of the program or its input', async ({
  playground,
}) => {
  await playground.open('simple', writes(1));
  const status = playground.region('Output').getByRole('status');
  await playground.run();
  await expect(status).toHaveText('Finished');
  await playground.write(writes(2));
  await expect(status).toHaveText('Before your last edit');
  await expect(playground.output).toHaveText('1');
  await playground.source.press('ControlOrMeta+z');
  await expect(status).toHaveText('Finished');
  await playground.input.fill('7');
  await expect(status).toHaveText('Before your last edit');
});

test('the debugger reads and writes in the Input and Output panes, until Run takes them', async ({
  playground,
}) => {
  await playground.open('simple', twoReads, '30 12');
  await playground.button('Step').click();
  await expect(playground.region('Input').locator('.input-unread')).toContainText('30 12');
  await playground.button('Step over').click();
  await expect(playground.region('Input').locator('mark')).toHaveText('30');
  await playground.button('Continue').click();
  await expect(playground.output).toHaveText('42');
  await expect(playground.region('Debugger')).not.toContainText('42');
  await playground.expectAccessible();
  await playground.button('Back to the start').click();
  await expect(playground.output).toHaveText('');

  await playground.run();
  await expect(playground.region('Output')).toContainText('Finished');
  await expect(playground.region('Debugger')).toContainText('Start debugging');
  await expect(playground.input).toHaveCSS('opacity', '1');
});

test('on a phone the debugger asks for input below its panel', async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await playground.open('simple', twoReads);
  await waysToRun['the debugger'](playground);
  await promptOf(playground).fill('30 12');
  await playground.button('Send').click();
  await playground.button('Continue').click();
  await expect(playground.output).toHaveText('42');
});
