import { linkTo } from '../links.ts';
import { expect, test } from '../playground.ts';
import {
  AMBIGUOUS,
  chooseKind,
  expectSettled,
  LEFT_RECURSIVE,
  openGrammar,
  verdictOf,
} from './helpers.ts';

test('the workbench is fetched for the first grammar, which is then a draft like any other', async ({
  playground,
  page,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await playground.goto();
  await playground.run();
  await expect(playground.region('Output')).toContainText('Finished');
  expect(fetched.filter((address) => /workbench/.test(address))).toEqual([]);

  await chooseKind(page, 'Grammar');
  await expect(verdictOf(page, 'LR(1)')).toContainText('22 states');
  await expect(playground.button('Run')).toHaveCount(0);
  await playground.write('S -> a S b | ε');
  await expect(verdictOf(page, 'LL(1)')).toContainText('No conflicts');

  await chooseKind(page, 'Program');
  await expect(playground.region('Tokens')).toBeVisible();
  await chooseKind(page, 'Grammar');
  await expect(playground.source).toHaveText('S -> a S b | ε');
  await page.reload();
  await expect(verdictOf(page, 'LL(1)')).toContainText('No conflicts');
});

test('a yacc file and a language of ours open as grammars', async ({ playground, page }) => {
  await playground.goto();
  await chooseKind(page, 'Open the grammar of Crux');
  await expect(verdictOf(page, 'LALR(1)')).toContainText('No conflicts');
  await playground.choose('Examples', 'The grammar of Simple');
  await expect(page).toHaveTitle(/^Grammar of Simple/);

  await chooseKind(page, 'Program');
  await playground.openFile('sum.y', Buffer.from("%left '+'\n%%\ne : e '+' e { f(); } | N ;\n"));
  await expect(verdictOf(page, 'LALR(1)')).toContainText('1 settled by precedence');
});

test('a student takes a handout’s rules from paste to LL(1)', async ({ playground, page }) => {
  await openGrammar(playground, 'Overview', '');
  await playground.write(`1. **<recipe>** ===> TK_MAKE <steps> TK_SERVE
2. <steps>===><step><steps> | eps
- 3. <step> ====> TK_ADD <amount> TK_SEM | TK_ADD <amount> TK_SLOWLY TK_SEM
     | <Mixing>
- 4. <mixing> ===> TK_STIR TK_SEM
- 5. <amount> ===> <amount> TK_PLUS TK_NUM | TK_NUM
`);
  await playground
    .region('Errors')
    .getByRole('button', { name: /^Fix:.*mixing/ })
    .first()
    .click();
  await expect(verdictOf(page, 'LL(1)')).toContainText('2 conflicts');
  const mended = await playground.text();

  await verdictOf(page, 'LL(1)').click();
  await expect(playground.region('Conflicts')).toContainText('TK_MAKE • TK_ADD');

  const rewrite = await playground.show('Rewrite');
  const toLl1 = rewrite.getByRole('button', { name: /LL\(1\)/ });
  await toLl1.click();
  await rewrite.getByRole('button', { name: 'Undo' }).click();
  expect(await playground.text()).toBe(mended);
  await toLl1.click();
  await expect(rewrite.locator('[data-verdict="agree"]')).toBeVisible();

  await playground.show('Overview');
  await expect(verdictOf(page, 'LL(1)')).toContainText('No conflicts');
  const parse = await playground.show('Parse');
  await parse
    .getByRole('textbox', { name: 'Sentence' })
    .fill('TK_MAKE TK_ADD TK_NUM TK_SEM TK_SERVE');
  await expect(parse).toContainText('Accepted');
});

test('an exercise asks for a language as LL(1), and is checked from its link', async ({
  playground,
  page,
}) => {
  await openGrammar(playground, 'Overview', 'L -> L , x | x');
  await playground.choose('Settings', 'Write an exercise');
  await playground.button('Done').click();
  const student = await playground.newTab(await playground.share());
  const exercise = student.region('Exercise');
  async function check(grammar: string, ...findings: string[]) {
    await student.write(grammar);
    await student.button('Check').click();
    for (const finding of findings) await expect(exercise).toContainText(finding);
  }
  await page.close();
  await check('L -> x , L | x', '1 of 2 passed', 'one conflict');
  await check('L -> x M\nM -> , x | ε', 'The language has x , x , x');
  await check('<L> -> x <M>', 'Mend its errors first');
  await check('L -> x M\nM -> , x M | ε', '2 of 2 passed');
  await student.expectAccessible();
});

test('a grammar opens in a frame, whatever positions its link holds', async ({ playground }) => {
  const panelState = {
    Method: { name: 'lr1' },
    Automaton: { state: -3, centre: 1e9, most: 0.5 },
    Table: { row: 1e9, column: 0.5 },
  };
  const content = {
    language: 'grammar',
    source: LEFT_RECURSIVE,
    panels: ['Automaton'],
    panelState,
  };
  await playground.goto(linkTo(content).replace('./', './?embed'));
  await expect(playground.region('Automaton')).toContainText('State 21');
  await expect((await playground.show('Table')).getByRole('row')).toHaveCount(23);
});

for (const [colorScheme, beside] of [
  ['light', false],
  ['dark', true],
] as const) {
  test(`axe passes every panel of a grammar in ${colorScheme}`, async ({ playground, page }) => {
    await page.emulateMedia({ colorScheme });
    await openGrammar(playground, 'Overview', AMBIGUOUS, {
      input: 'id + id',
      panelState: {
        Method: { name: beside ? 'll1' : 'slr1' },
        Sets: { set: 'follow', symbol: 'E', terminal: '+' },
        Compare: { other: LEFT_RECURSIVE },
      },
    });
    const names = await page.getByRole('tab').allTextContents();
    expect(names).toHaveLength(9);
    for (const [index, name] of names.entries()) {
      await playground.show(name, { beside: beside && index % 2 === 1 });
      if (beside && index % 2 === 0 && index < names.length - 1) continue;
      await expectSettled(page);
      await playground.expectAccessible('[role="tabpanel"]');
    }
  });
}
