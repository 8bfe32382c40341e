import { readFileSync } from 'node:fs';
import { expect, test } from '../playground.ts';
import { expectLinked, exportedSvg, followOwnLink, openWith } from './helpers.ts';

const references = {
  language: 'src3',
  source: readFileSync('public/examples/src3/08-references.src3', 'utf8'),
};

const option = (panel, name) => panel.getByRole('option', { name });

async function resumeIn(playground, name, content, position) {
  await openWith(playground, [name], { ...content, panelState: { Debugger: position } });
  await playground.region(name).getByRole('button', { name: 'Resume' }).click();
  return playground.region(name);
}

test('Memory keeps in step with the debugger, both ways, and exports', async ({
  playground,
  page,
}) => {
  const panel = await resumeIn(playground, 'Memory', references, { step: 13 });
  await expect(option(panel, /^\$y = 1064, points at marks\[6\]/)).toBeAttached();
  await expect(option(panel, /^marks\[1\] = 12, at 1024.*written next/)).toBeAttached();

  await playground.button('Step').click();
  await expect(option(panel, /^marks\[1\] = 91.*changed/)).toBeAttached();
  await playground.expectAccessible();
  const svg = await exportedSvg(panel);
  expect(svg.elements).toEqual(['path', 'rect', 'svg', 'text', 'title']);
  expect(svg.texts).toEqual(expect.arrayContaining(['Static area', 'Swap', '91', '"falling"']));
  expect(svg.unstyled).toBe(0);

  const table = await playground.show('Debugger', { beside: true });
  await table.getByRole('button', { name: 'Step back', exact: true }).click();
  await expect(option(panel, /^marks\[1\] = 12/)).toBeAttached();
  await playground.button('Step out').click();
  await expect(table.getByRole('status')).toContainText('line 23');
  // Both cells changed during the leap.
  await expect(option(panel, /^marks.*changed/)).toHaveCount(2);
  await page.emulateMedia({ colorScheme: 'dark' });
  await playground.expectAccessible();
});

test('Memory is explored by keyboard, and a link keeps its opened gaps', async ({
  playground,
  page,
}) => {
  const source = 'int a[1000000];\nvoid main() {\n  a[8] = 5;\n  a[0] = 1;\n  println();\n}';
  const panel = await resumeIn(playground, 'Memory', { source }, { step: 2 });
  const cursor = panel.getByRole('option', { selected: true });
  await panel.getByRole('listbox').focus();
  await page.keyboard.press('End');
  await expect(cursor).toHaveAccessibleName(/^Call 1: main/);
  await page.keyboard.press('Home');
  await expectLinked(playground, 'a');
  for (let cell = 0; cell < 4; cell++) await page.keyboard.press('ArrowRight');
  await expect(cursor).toHaveAccessibleName('999,994 more elements of a: show some');
  await page.keyboard.press('Enter');
  await expect(option(panel, /^a\[8\] = 5, at 1088/)).toBeAttached();

  await followOwnLink(playground);
  await panel.getByRole('button', { name: 'Resume at step 2' }).click();
  await expect(option(panel, /^a\[8\] = 5/)).toBeAttached();
  await panel.getByRole('button', { name: 'Close the gaps again' }).click();
  await expect(option(panel, /^a\[8\]/)).toHaveCount(0);
});

test('Machine steps by instructions, and a link keeps its place', async ({ playground, page }) => {
  const source = 'int total;\nvoid main() {\n  int n;\n  n = 6;\n  total = n * 7;\n  println();\n}';
  const panel = await resumeIn(playground, 'Machine', { source }, { step: 1 });
  const stack = panel.getByRole('group', { name: 'Operand stack' }).getByRole('listitem');
  const current = panel.locator('[aria-current="step"]');
  await panel.getByRole('button', { name: 'Next instruction' }).focus();
  for (let count = 0; count < 3; count++) await page.keyboard.press('Enter');
  await expect(stack).toHaveText([/i64 7/, /i64 6.*\$n/, /i32 1024.*address of total/]);
  await expect(panel).toContainText('i64.mul multiplies 6 by 7, giving 42');
  await expectLinked(playground, 'n * 7');
  await playground.expectAccessible();

  await followOwnLink(playground);
  await panel.getByRole('button', { name: 'Resume' }).click();
  await expect(current).toHaveText('i64.mul');
  await panel.getByRole('button', { name: 'Next instruction' }).dblclick();
  await expect(panel.getByRole('status')).toContainText('line 6');
  const touched = panel.getByRole('group', { name: 'Memory touched' });
  await expect(touched).toContainText(/wrote 42.* at 1024 total 2a 00/);
  await page.emulateMedia({ colorScheme: 'dark' });
  await playground.expectAccessible();

  await panel.getByRole('button', { name: 'Previous instruction' }).click();
  await expect(touched).toContainText(/will write 42 at 1024 total 00 00/);
  await expect(panel.getByRole('status')).toContainText('line 5');
  await panel.getByRole('button', { name: 'Step back', exact: true }).click();
  await expect(current).toHaveText('i32.const 1024');
});

test('a link with a senseless instruction or gaps still opens', async ({ playground }) => {
  const panelState = {
    Debugger: { step: 1, instruction: 1e15 },
    Memory: { opened: 'calls:NaN <b> :' },
  };
  await openWith(playground, ['Memory', 'Machine'], { panelState });
  await playground.region('Memory').getByRole('button', { name: 'Resume' }).click();
  await expect(option(playground.region('Memory'), /^calls = 0/)).toBeAttached();
  await expect(playground.region('Machine').locator('[aria-current="step"]')).toContainText(
    'i64.store',
  );
});
