import { expectLinked, followOwnLink, openWith } from './panels/helpers.ts';
import { expect, type Playground, test } from './playground.ts';

const open = (playground: Playground, panel: string, source: string, input = '') =>
  openWith(playground, [panel], { language: 'patterns', source, input });
const states = (playground: Playground) => playground.page.getByRole('listbox').getByRole('option');
const narration = (playground: Playground) => playground.page.locator('.narration');

async function goToStep(playground: Playground, step: number) {
  await playground.button('First step').click();
  for (let taken = 0; taken < step; taken++) await playground.button('Next step').click();
}

test('the three constructions are stepped through, and a link keeps the step', async ({
  playground,
}) => {
  await open(playground, 'NFA', '(a|b)*abb');
  await expect(states(playground)).toHaveCount(11);
  await goToStep(playground, 2);
  await expect(narration(playground)).toContainText('(a|b) forks by ε-edges from state 1');
  await expect(states(playground)).toHaveCount(6);
  await expectLinked(playground, '(a|b)');

  const subsets = await playground.show('DFA');
  await expect(states(playground)).toHaveCount(5);
  await goToStep(playground, 1);
  await expect(narration(playground)).toContainText('move to {3, 8}');
  await expect(subsets.getByRole('row')).toHaveText([
    'StateAcceptsNFA statesab',
    '→ A{0, 1, 2, 4, 7}B',
    'B{1, 2, 3, 4, 6, 7, 8}',
  ]);
  await playground.expectAccessible();

  const minimal = await playground.show('Minimal');
  await expect(narration(playground)).toContainText('4 in place of 5');
  await goToStep(playground, 1);
  await followOwnLink(playground);
  await expect(narration(playground)).toContainText('b takes D into {E} but A into {A, B, C, D}');
  await expect(minimal.getByRole('listitem')).toHaveText(['{A, B, C}', '{D}', '{E}']);
  await playground.page.emulateMedia({ colorScheme: 'dark' });
  await playground.expectAccessible();
});

test('text is cut alike by all three, or matched a line at a time', async ({ playground }) => {
  await open(
    playground,
    'Match',
    'IF = if\nID = [a-z]+\nREAL = \\d+\\.\\d+\n%skip / /',
    'if iffy 1',
  );
  const results = playground.region('Match').getByRole('listitem');
  for (const form of ['NFA', 'DFA', 'Minimal DFA']) {
    await playground.button(form).click();
    await expect(
      playground.page.getByRole('listbox', { name: `The ${form}, running` }),
    ).toBeVisible();
    await expect(results).toHaveText(['if IF', 'iffy ID', '1 no token']);
  }
  await playground.button('iffy ID').click();
  await expect(narration(playground)).toContainText('iffy is ID');
  await playground.expectAccessible();

  await playground.write('a+|<b>');
  await playground.page.getByRole('textbox', { name: 'Text to match' }).fill('aa\n<b>\nab');
  await expect(results).toHaveText(['aa match', '<b> match', 'ab no match']);
});

test('two patterns are told apart, and one that never wins is flagged', async ({ playground }) => {
  await open(playground, 'Compare', 'ANY = [ab]+\nSORTED = a+b*');
  const panel = playground.region('Compare');
  await expect(panel).toContainText('ANY matches all that SORTED does, and more');
  await expect(panel.getByRole('definition')).toHaveText(['b', 'none', 'a']);
  await expect(playground.region('Errors')).toContainText('SORTED can never win');
  await playground.write('(ab)*a\na(ba)*');
  await expect(panel).toContainText('exactly the same words');
});

test('a large DFA is drawn in part, and one that blows up is refused', async ({ playground }) => {
  await open(playground, 'DFA', '[ab]*a[ab]{8}');
  const panel = playground.region('DFA');
  await expect(panel).toContainText('this is 14 of 513 states');
  await playground.write('[ab]*a[ab]{30}');
  await expect(panel).toContainText('more than 10000 states');
  await expect(await playground.show('NFA')).toContainText('gives 35 states');
  await playground.write('a(');
  await expect(playground.region('NFA')).toContainText('is never closed');
});
