import { readFileSync } from 'node:fs';
import { expectLinked, followOwnLink } from '../panels/helpers.ts';
import { expect, test } from '../playground.ts';
import { AMBIGUOUS, LEFT_RECURSIVE, methodButton, openGrammar, PREDICTIVE } from './helpers.ts';

test('a member of a set gives its chain of rules, and the rounds can be stepped', async ({
  playground,
}) => {
  const sets = await openGrammar(playground, 'Sets', PREDICTIVE);
  const cell = (row: number, column: number) =>
    sets.locator('tbody tr').nth(row).getByRole('cell').nth(column).getByRole('button');
  const reason = sets.getByRole('group', { name: 'Reason' });
  await cell(0, 1).filter({ hasText: 'id' }).hover();
  await expect(reason.locator('.rule')).toHaveText(["E → T E'", "T → F T'", 'F → id']);

  await cell(0, 2).first().click();
  await playground.page.keyboard.press('ArrowDown');
  await expect(reason).toContainText(") ∈ FOLLOW(E')");

  await sets.getByRole('button', { name: 'FIRST', exact: true }).click();
  await playground.button('Next step').click();
  await expect(cell(4, 1)).toHaveText(['(', 'id']);
  await expect(cell(0, 1)).toHaveCount(0);
  await playground.button('Last step').click();
  await expect(cell(0, 1)).toHaveText(['(', 'id']);
  await expect(reason).toContainText('adds nothing');
});

test('a table is read by the cell and copied, and leads to the automaton', async ({
  playground,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const table = await openGrammar(playground, 'Table', LEFT_RECURSIVE);
  await expect(table.getByRole('grid', { name: 'SLR(1) table' }).getByRole('row')).toHaveCount(13);
  await playground.choose('Copy', 'CSV');
  await expect(table).toContainText('Copied as CSV');
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/);
  expect([lines[0], lines.length]).toEqual(["State,'+,*,(,),id,$,E,T,F", 13]);

  await table.getByRole('gridcell', { name: 'r6' }).first().click();
  const detail = table.getByRole('group', { name: 'Chosen cell' });
  await expect(detail).toContainText('with + next: reduce by rule 6, F → id');
  await page.keyboard.press('ArrowRight');
  await expect(detail).toContainText('with * next');
  await detail.getByRole('button', { name: /^state/ }).click();

  const automaton = playground.region('Automaton');
  await expect(automaton.getByRole('list', { name: 'Items' })).toHaveText('F → id •');
  await expect(automaton.getByRole('listbox').getByRole('option')).toHaveCount(12);
  const saving = page.waitForEvent('download');
  await playground.button('Export SVG').click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain('E → E • + T');
});

test('a large automaton is explored from a state outwards', async ({ playground }) => {
  const source = `S -> ${Array.from({ length: 60 }, (_, index) => `t${index}`).join(' ')}`;
  const automaton = await openGrammar(playground, 'Automaton', source);
  await expect(automaton).toContainText('25 of 62 states, from state 0');
  await automaton.getByRole('spinbutton', { name: 'From state' }).fill('50');
  await playground.page.keyboard.press('Enter');
  await expect(automaton).toContainText('from state 50');
  await automaton.getByRole('button', { name: 'State 51' }).click();
  await expect(automaton.getByRole('heading', { name: 'State 51' })).toBeVisible();
});

test('a conflict has its input and two trees, and levels of precedence remove it', async ({
  playground,
}) => {
  const conflicts = await openGrammar(playground, 'Conflicts', AMBIGUOUS);
  await expect(conflicts.getByRole('listitem')).toHaveCount(4);
  await expect(conflicts.getByRole('listitem').first()).toContainText('id + id • +');
  await playground.button('Show both trees').click();
  for (const name of ['First tree', 'Second tree']) {
    const leaves = playground.page
      .getByRole('listbox', { name })
      .getByRole('option', { name: 'id' });
    await expect(leaves).toHaveCount(3);
  }

  await playground.show('Compare');
  await playground.button('Copy from the editor').click();
  const rewrite = await playground.show('Rewrite');
  await rewrite.getByRole('textbox').fill('right *\nleft +');
  await rewrite.getByRole('button', { name: /precedence/i }).click();
  await expect(playground.button('Undo')).toBeVisible();
  await expect(await playground.show('Ambiguity')).toContainText('Unambiguous');

  const compare = await playground.show('Compare');
  await expect(compare.locator('[data-verdict="agree"]')).toBeVisible();
  await compare.getByRole('textbox', { name: 'Other grammar' }).fill('E -> E + id | id');
  await expect(compare.getByRole('status')).toContainText('id * id');
});

test('a sentence is parsed both ways, and a link keeps the step', async ({ playground, page }) => {
  const parse = await openGrammar(playground, 'Parse', PREDICTIVE, { input: 'id + id' });
  const tree = parse.getByRole('listbox', { name: 'Parse tree' }).getByRole('option');
  const forms = parse.getByRole('listbox', { name: 'Leftmost derivation' }).getByRole('option');
  await expect(forms.last()).toHaveText('⇒ id + id');
  await playground.button('First step').click();
  await expect(tree).toHaveCount(1);
  await playground.button('Next step').click();
  await playground.button('Next step').click();
  await expectLinked(playground, "F T'");

  await followOwnLink(playground);
  await expect(forms).toHaveText(['E', "⇒ T E'", "⇒ F T' E'"]);
  await expect(tree).toHaveCount(5);
  await expect(parse.getByRole('list', { name: /^Stack/ })).toHaveText("FT'E'$");
  await expect(parse.getByRole('gridcell', { selected: true })).toHaveText("T → F T'");

  await methodButton(page, 'LALR(1)').click();
  await expect(parse).toContainText('The input is a sentence');
  await playground.button('First step').click();
  await playground.button('Next step').click();
  await expect(parse.getByRole('list', { name: 'Items' })).toHaveText('F → id •');

  const sentence = parse.getByRole('textbox', { name: 'Sentence' });
  await sentence.fill('id + )');
  await expect(parse.getByRole('status').first()).toContainText(/Rejected.*\).*id/);
  await expect(parse.locator('mark')).toHaveText(')');
  await playground.button('Generate').click();
  await expect(parse).toContainText('Accepted');
});

test('token patterns take real text to tokens and a tree', async ({ playground }) => {
  const source = 'Sum -> NUMBER "+" Sum | NUMBER\nNUMBER = /[0-9]+/\n';
  const parse = await openGrammar(playground, 'Parse', source, { input: '12+345' });
  const tokens = parse.getByRole('list', { name: 'Tokens' }).getByRole('listitem');
  await expect(tokens).toHaveText(['12NUMBER', '+', '345NUMBER']);
  await expect(parse.getByRole('option', { name: '345' })).toBeVisible();
});
