import { readFileSync } from 'node:fs';
import { expect, test } from '../playground.ts';
import { openWith, sourceToken } from './helpers.ts';

test('the heavy panels cost nothing until they are opened', async ({ playground }) => {
  const fetched: string[] = [];
  playground.page.on('request', (request) => fetched.push(request.url()));
  await openWith(playground, ['Tokens', 'AST']);
  await expect(playground.region('AST').getByRole('tree')).toBeVisible();
  const heavy =
    /(Parser|Flow|Optimiser|Debugger|Memory|Machine)Panel|TreeDrawing|(layout|diff|debug)-worker/;
  expect(fetched.filter((url) => heavy.test(url))).toEqual([]);

  const workers = () =>
    playground.page.workers().filter((worker) => heavy.test(worker.url())).length;
  await expect((await playground.show('Flow')).getByRole('listbox')).toBeVisible();
  await expect.poll(workers).toBe(1);
  await playground.show('Tokens');
  await expect.poll(workers).toBe(0);
});

test('positions in a link that make no sense are brought into range', async ({ playground }) => {
  const panelState = {
    Parser: { step: 1e12, view: 'nothing' },
    AST: { drawn: true, root: '0.99.x' },
    Flow: { routine: '<b>' },
    Optimiser: { pass: 4000.5, function: 'missing' },
    Debugger: { step: 1e15, breakpoints: '-1,x,99999,2.5' },
  };
  await openWith(playground, ['Tokens'], { panelState });
  await expect(await playground.show('Parser')).toContainText('The input is a program');
  await expect(await playground.show('AST')).toContainText('Program');
  await expect((await playground.show('Flow')).getByRole('listbox')).toContainText('entry');
  await expect((await playground.show('Optimiser')).getByRole('combobox')).toBeVisible();
  const panel = await playground.show('Debugger');
  await panel.getByRole('button', { name: 'Resume' }).click();
  await expect(panel).toContainText('The program finished');
});

const examples = [
  ['simple', '07-fibonacci.simple'],
  ['source', '04-nested-routines.488'],
  ['src3', '04-value-and-reference.src3'],
  ['bits', '01-first.bits'],
  ['bits-2022', '05-shared-memory.bits'],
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
    const panel = await playground.show('Debugger');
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
  await playground.show('AST');
  await playground.show('Debugger', { beside: true });
  await playground.button('Resume at step 2').click();
  await expect(playground.region('Debugger').locator('mark')).toBeVisible();
  await sourceToken(playground, 3, '+').click();
  await check('light');
  await playground.show('Optimiser');
  await check('dark');
});

test('every panel fits a phone', async ({ playground }) => {
  const { page } = playground;
  await page.setViewportSize({ width: 390, height: 720 });
  await openWith(playground, ['Tokens']);
  await page.getByRole('tab', { name: 'Inspect' }).click();
  for (const name of await page
    .getByRole('tablist', { name: 'Phases' })
    .getByRole('tab')
    .allTextContents()) {
    const panel = await playground.show(name);
    if (name === 'Debugger') await playground.button('Start debugging').click();
    await expect(panel.locator('[aria-activedescendant]').first()).toBeInViewport();
    expect(await panel.evaluate((region) => region.scrollWidth - region.clientWidth), name).toBe(0);
  }
});
