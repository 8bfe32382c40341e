import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { linkTo, writes } from './links.ts';
import { openWith } from './panels/helpers.ts';
import { expect, type Playground, test } from './playground.ts';

const box = async (element: Locator) => (await element.boundingBox())!;
const heightOf = async (element: Locator) => (await box(element)).height;
const selectedTabs = ({ page }: Playground) => page.getByRole('tab', { selected: true });
const LINE = 40;

/** Every phase can be reached without scrolling, and nothing sticks out of the window. */
async function expectAllInSight({ page }: Playground) {
  const outside = await page
    .locator('.app-header :is(.button, select):visible, [role="tab"], .pane')
    .evaluateAll((elements) =>
      elements.flatMap((element) => {
        const { left, right, bottom } = element.getBoundingClientRect();
        const edge = element.closest('.stages')?.getBoundingClientRect().right ?? innerWidth;
        return left < 0 || right > edge + 1 || bottom > innerHeight ? element.textContent : [];
      }),
    );
  expect(outside).toEqual([]);
  expect(await heightOf(page.getByRole('banner'))).toBeLessThan(56);
}

test('a stepping panel opens with the full height, and keeps it through a run', async ({
  playground,
}) => {
  await playground.goto();
  for (const name of ['Errors', 'Output', 'Input']) {
    expect(await heightOf(playground.region(name))).toBeLessThan(LINE);
  }
  const parser = await box(await playground.show('Parser'));
  expect(parser.height).toBeGreaterThan(640);
  await playground.run();
  await expect(playground.output).toContainText('0 1 1 2');
  expect(await box(playground.region('Parser'))).toEqual(parser);
  await playground.button('Step').click();
  expect(await box(playground.region('Debugger'))).toEqual(parser);
});

test('two phases are compared with one click, or from the keyboard', async ({
  playground,
  page,
}) => {
  await openWith(playground, ['Wasm', 'AST']);
  expect((await box(playground.region('Wasm'))).x).toBeLessThan(
    (await box(playground.region('AST'))).x,
  );
  await playground.show('IR');
  await expect(selectedTabs(playground)).toHaveText(['IR']);
  await playground.button('Side by side').click();
  await expect(selectedTabs(playground)).toHaveText(['IR', 'Wasm']);

  await page.getByRole('tab', { name: 'IR', exact: true }).press('ArrowRight');
  await page.keyboard.press('Shift+Enter');
  await expect(selectedTabs(playground)).toHaveText(['IR', 'Flow']);
  await page.getByRole('combobox', { name: 'First panel' }).selectOption('Symbols');
  await playground.button('Close Flow').press('Enter');
  await expect(selectedTabs(playground)).toHaveText(['Symbols']);
  await expect(selectedTabs(playground)).toBeFocused();
});

test('Errors waits for a pause in typing to open, and for the pointer to leave to close', async ({
  playground,
  page,
}) => {
  await page.clock.install();
  await playground.open('simple', writes(1));
  const errors = playground.region('Errors');
  await expect(errors).toContainText('No errors');
  const text = await box(playground.source.locator('.cm-line'));

  await page.clock.pauseAt(Date.now() + 3_600_000);
  await playground.source.press('End');
  await page.keyboard.press('Backspace');
  const counted = async () => {
    await page.clock.runFor(5);
    return errors.getByRole('status').textContent();
  };
  await expect.poll(counted).toContain('error');
  expect(await heightOf(errors)).toBeLessThan(LINE);
  await page.clock.resume();
  await expect.poll(() => heightOf(errors)).toBeGreaterThan(150);
  expect(await box(playground.source.locator('.cm-line'))).toEqual(text);

  await errors.hover();
  await page.keyboard.type('d');
  await expect(errors).toContainText('No errors');
  await page.clock.runFor(5000);
  expect(await heightOf(errors)).toBeGreaterThan(150);
  await page.mouse.move(0, 0);
  await expect.poll(() => heightOf(errors)).toBeLessThan(LINE);
});

test('an empty Input opens for the focus, and shrinks again if left empty', async ({
  playground,
}) => {
  await playground.open('simple', writes(1));
  await playground.input.click();
  await expect.poll(() => heightOf(playground.input)).toBeGreaterThan(100);
  await playground.source.click();
  await expect.poll(() => heightOf(playground.input)).toBeLessThan(LINE);
});

test('the page holds in a small window, on a phone and at every size of presentation', async ({
  playground,
  page,
}) => {
  await playground.goto();
  await page.setViewportSize({ width: 911, height: 442 });
  for (const name of ['Source', 'Tokens', 'AST', 'Errors', 'Output']) {
    await expect(playground.region(name)).toBeInViewport({ ratio: 1 });
  }
  await expectAllInSight(playground);

  await page.setViewportSize({ width: 390, height: 780 });
  await playground.show('Inspect');
  await expectAllInSight(playground);

  await page.setViewportSize({ width: 1366, height: 768 });
  const parser = await playground.show('Parser');
  await page.keyboard.press('F2');
  await playground.button('Smaller').click();
  for (;;) {
    await expectAllInSight(playground);
    expect(await heightOf(parser)).toBeGreaterThan(600);
    if (await playground.button('Larger').isDisabled()) break;
    await playground.button('Larger').click();
  }
});

test('in a frame of 760 px an exercise shares its column with the panels', async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 760, height: 520 });
  const exercise = { task: 'Print 1.', cases: [{ name: 'One', input: '', expected: '1' }] };
  const source = `-- ${'x'.repeat(40)}\n${writes(1)}`;
  await playground.goto(linkTo({ source, exercise }).replace('#', '?embed#'));
  await expect(playground.button('Check')).toBeInViewport();
  expect(await heightOf(playground.source.locator('.cm-line').first())).toBeLessThan(25);
  await expectAllInSight(playground);
  await playground.expectAccessible();
  await expect(await playground.show('Tokens')).toContainText('write');
  await playground.button('Exercise').click();
  await expect(playground.button('Check')).toBeInViewport();
});

test('the tree is drawn fitted and readable, and long rules wrap', async ({ playground }) => {
  const source = readFileSync('public/examples/source/06-eight-queens.488', 'utf8');
  const panelState = { AST: { drawn: true } };
  await openWith(playground, ['AST'], { language: 'source', source, panelState });
  const nodes = playground.region('AST').getByRole('treeitem');
  await expect(nodes.nth(8)).toBeVisible();
  for (const node of await nodes.all()) await expect(node).toBeInViewport({ ratio: 1 });
  expect(await heightOf(nodes.first())).toBeGreaterThan(20);

  const parser = await playground.show('Parser');
  const rules = parser.getByRole('list', { name: 'Grammar' });
  expect(await rules.evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
});
