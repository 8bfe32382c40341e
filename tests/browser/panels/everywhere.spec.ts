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

test('axe finds nothing in the panels while they are at work', async ({ playground }) => {
  async function check(colorScheme: 'light' | 'dark') {
    await expect(playground.page.locator('.panel [aria-busy="true"]')).toHaveCount(0);
    await playground.page.emulateMedia({ colorScheme });
    await playground.expectAccessible();
  }
  const panelState = {
    Parser: { step: 40 },
    AST: { drawn: true },
    Debugger: { step: 2, counts: true },
  };
  await openWith(playground, ['Parser'], { panelState });
  await expect(playground.region('Parser').getByRole('list', { name: 'Items' })).toContainText('•');
  await check('dark');
  await playground.button('Show a second inspector').click();
  await playground.show('AST', 0);
  await playground.show('Debugger', 1);
  await playground.button('Resume at step 2').click();
  await expect(playground.region('Debugger').locator('mark')).toBeVisible();
  await sourceToken(playground, 3, '+').click();
  await check('light');
  await playground.show('Optimiser', 0);
  await check('dark');
});

test('every panel fits a phone', async ({ playground }) => {
  const { page } = playground;
  await page.setViewportSize({ width: 390, height: 720 });
  await openWith(playground, ['Tokens']);
  await page.getByRole('tab', { name: 'Inspect' }).click();
  for (const name of await page
    .getByRole('tablist', { name: 'Inspector' })
    .getByRole('tab')
    .allTextContents()) {
    const panel = await playground.show(name);
    if (name === 'Debugger') await playground.button('Start debugging').click();
    await expect(panel.locator('[aria-activedescendant]').first()).toBeInViewport();
    expect(await panel.evaluate((region) => region.scrollWidth - region.clientWidth), name).toBe(0);
  }
});
