import type { Locator } from '@playwright/test';
import { expect, test } from '../playground.ts';
import {
  downloadBy,
  expectLinked,
  exportedSvg,
  followOwnLink,
  marked,
  openWith,
  sourceToken,
} from './helpers.ts';

const narration = (panel: Locator) => panel.locator('.narration');
const state = (panel: Locator, name: RegExp) =>
  panel.getByRole('listbox').getByRole('option', { name });

test('it steps both ways through a retreat, points at the source, and a link keeps the step', async ({
  playground,
}) => {
  await openWith(playground, ['Scanner', 'Tokens'], { language: 'bits', source: 'b2 <--x' });
  const panel = playground.region('Scanner');
  await playground.button('Next step').click();
  await expect(narration(panel)).toContainText(/b leads from state 0 along \[bd\]/);

  await playground.button('Next retreat or error').click();
  await expect(narration(panel)).toContainText(/Stuck No edge leaves state \d+ on x/);
  await expect(panel).toContainText(/Lexeme<--Last accepting\d+, TK_LT/);
  await expectLinked(playground, '<--');
  await playground.button('Next step').click();
  await expect(narration(panel)).toContainText('< is TK_LT. -- will be read again');
  await expect(marked(playground.region('Tokens'))).toContainText('TK_LT');
  await expect(marked(panel)).toHaveAccessibleName(/accepts TK_LT/);
  await playground.expectAccessible();

  await followOwnLink(playground);
  await expect(narration(panel)).toContainText('Retreat');
  await expectLinked(playground, '<');
  await playground.button('Previous step').click();
  await expect(narration(panel)).toContainText('Stuck');
  await playground.button('Previous token').click();
  await expect(narration(panel)).toContainText('b2 is TK_ID');
});

test('it follows the cursor, and unfolds a keyword on entering it', async ({ playground }) => {
  await openWith(playground, ['Scanner']);
  const panel = playground.region('Scanner');
  await panel.getByRole('combobox').selectOption('Whole scanner');
  await expect(state(panel, /keywords, .*return.*folded/)).toBeAttached();
  await expect(state(panel, /accepts RETURN/)).toHaveCount(0);

  await sourceToken(playground, 5, 'return').click();
  await expect(panel).toContainText('Place5:3');
  await expect(state(panel, /accepts RETURN/)).toBeAttached();

  await expect(state(panel, /accepts SEMICOLON/)).toHaveCount(0);
  await panel.getByRole('listbox').press('End');
  await panel.getByRole('listbox').press('Enter');
  await expect(state(panel, /accepts SEMICOLON/)).toBeAttached();
});

test('it shows where an error stuck, and what code does beyond the automaton', async ({
  playground,
}) => {
  await openWith(playground, ['Scanner'], { language: 'src3', source: '/* a /* b */ */ &x' });
  const panel = playground.region('Scanner');
  await playground.button('Next token').click();
  await expect(narration(panel)).toContainText('Comments nest');
  await expectLinked(playground, '/* a /* b */ */');
  await playground.button('Next token').click();
  await expect(narration(panel)).toContainText(/the automaton stuck in state \d+/);
  await expect(marked(panel)).toHaveAttribute('data-look', 'alarm');

  await playground.write('');
  await expect(panel).toContainText('There is no text to scan');
});

test('one token is drawn alone and saved, and the table marks the edge taken', async ({
  playground,
}) => {
  const panelState = { Scanner: { step: 2, show: 'TK_ID' } };
  await openWith(playground, ['Scanner'], { language: 'bits', source: 'b2', panelState });
  const panel = playground.region('Scanner');
  await expect(marked(panel)).toHaveAccessibleName(/^C, accepts TK_ID/);
  const { texts, unstyled } = await exportedSvg(panel);
  expect(texts.pop()).toContain('at most 20 characters');
  expect(texts.join(' ')).toBe('[b-d] [2-7] [2-7] [b-d] [2-7] A B TK_ID C TK_ID D');
  expect(unstyled).toBe(0);

  await playground.button('Table').click();
  await panel.getByRole('combobox').selectOption('Whole scanner');
  const present = panel.locator('tr[aria-current]');
  await expect(present).toContainText('TK_ID');
  await expect(panel.locator('td[data-marked]')).toHaveText(
    await present.locator('th').innerText(),
  );
  const { text } = await downloadBy(playground.button('Download the table'));
  expect(text).toMatch(/^State\tAccepts\t.*\tTK_ENDWHILE\t/s);
});

test('the automata are fetched only for this panel, and follow the language', async ({
  playground,
}) => {
  const fetched: string[] = [];
  playground.page.on('request', (request) => fetched.push(request.url()));
  const panelState = { Scanner: { step: 1e9, show: '<b>' } };
  await openWith(playground, ['Tokens'], { language: 'crux-rust', source: 'fn', panelState });
  await expect(playground.region('Tokens')).toContainText('fn');
  expect(fetched.filter((url) => /workbench.*\.wasm|ScannerPanel/.test(url))).toEqual([]);
  const panel = await playground.show('Scanner');
  await expect(narration(panel)).toContainText(/The text ends in state \d+, so fn is F/);

  await playground.language.selectOption('simple');
  await expect(panel.getByRole('listbox', { name: 'The scanner of Simple' })).toBeVisible();
});

test('if the automata cannot be fetched, only this panel says so', async ({ playground }) => {
  await playground.page.route(/workbench.*\.wasm/, (route) => route.abort());
  await openWith(playground, ['Scanner', 'Tokens']);
  await expect(playground.region('Scanner')).toContainText('This could not be downloaded');
  await expect(playground.region('Tokens')).toContainText('calls');
  await expect(playground.page.getByText('compiler stopped')).toHaveCount(0);
});
