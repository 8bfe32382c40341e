import { readFileSync } from 'node:fs';
import { expect, test } from '../playground.ts';
import { openWith, sourceToken } from './helpers.ts';

test('the heavy panels cost nothing until they are opened', async ({ playground }) => {
  const fetched: string[] = [];
  playground.page.on('request', (request) => fetched.push(request.url()));
  await openWith(playground, ['Tokens', 'AST']);
  await expect(playground.region('AST').getByRole('tree')).toBeVisible();
  const heavy = /(Parser|Flow|Optimiser|Debugger)Panel|TreeDrawing|(layout|diff|debug)-worker/;
  expect(fetched.filter((url) => heavy.test(url))).toEqual([]);

  const workers = playground.page.workers().length;
  await expect((await playground.show('Flow')).getByRole('listbox')).toBeVisible();
  expect(fetched.filter((url) => heavy.test(url))).not.toEqual([]);
  await playground.show('Tokens');
  await expect.poll(() => playground.page.workers().length).toBe(workers);
});

const examples = [
  ['simple', '07-fibonacci.simple'],
  ['source', '04-nested-routines.488'],
  ['src3', '04-value-and-reference.src3'],
  ['bits', '01-first.bits'],
];

for (const [language, file] of examples) {
  test(`the parser, the flow, the optimiser and the debugger work in ${language}`, async ({
    playground,
  }) => {
    const source = readFileSync(`public/examples/${language}/${file}`, 'utf8');
    await openWith(playground, ['Parser', 'Flow'], { language, source });
    await playground.button('Last step').click();
    await expect(playground.region('Parser')).toContainText('The input is a program');
    await expect(
      playground.region('Flow').getByRole('option', { name: /^\d+ / }).first(),
    ).toBeAttached();
    await expect(
      (await playground.show('Optimiser')).getByRole('listbox', { name: 'Changes' }),
    ).toBeVisible();
    const panel = await playground.show('Debugger', 1);
    await expect(panel).toContainText('Start debugging');
    await playground.button('Continue').click();
    await expect(panel).toContainText('The program finished');
  });
}

const pairs = [
  ['Tokens', 'AST'],
  ['Symbols', 'IR'],
  ['Wasm', 'Flow'],
  ['Optimiser', 'Debugger'],
];

test('axe finds nothing in any panel, in light or dark', async ({ playground }) => {
  test.slow();
  async function check() {
    await expect(playground.page.locator('.panel [aria-busy="true"]')).toHaveCount(0);
    for (const colorScheme of ['light', 'dark'] as const) {
      await playground.page.emulateMedia({ colorScheme });
      await playground.expectAccessible();
    }
  }
  await openWith(playground, ['Parser'], { panelState: { Parser: { step: 40 } } });
  await expect(playground.region('Parser').getByRole('list', { name: 'Items' })).toContainText('•');
  await check();
  await playground.button('Show a second inspector').click();
  await sourceToken(playground, 3, '+').click();
  for (const [upper, lower] of pairs) {
    await playground.show(upper, 0);
    await playground.show(lower, 1);
    if (lower === 'Debugger') await playground.button('Start debugging').click();
    await check();
  }
  await (await playground.show('AST')).getByRole('button', { name: 'Drawing' }).click();
  await check();
});

test('every panel fits a phone', async ({ playground }) => {
  const { page } = playground;
  await page.setViewportSize({ width: 390, height: 720 });
  await openWith(playground, ['Tokens']);
  await page.getByRole('tab', { name: 'Inspect' }).click();
  for (const name of ['Parser', ...pairs.flat()]) {
    const panel = await playground.show(name);
    if (name === 'Debugger') await playground.button('Start debugging').click();
    await expect(panel.locator('[aria-activedescendant]').first()).toBeInViewport();
    expect(await panel.evaluate((region) => region.scrollWidth - region.clientWidth), name).toBe(0);
  }
});
