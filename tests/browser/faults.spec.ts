import { writes } from './links.ts';
import { expect, test } from './playground.ts';
import { prependToWorker } from './workers.ts';

/** Has the compiler's reply to any question about the IR go wrong, as `statement` says. */
const failing = (statement: string) => `
  const { stringify, parse } = JSON;
  let query;
  JSON.stringify = (request) => ((query = request?.query), stringify(request));
  JSON.parse = (reply) => { if (query === 'ir' || query === 'module') ${statement}; return parse(reply); };`;

for (const [fault, statement, words] of [
  ['a broken rule', 'return { error: "a bug in Glassbox broke this rule" }', 'a bug in Glassbox'],
  ['a full stack', '(function dive() { dive(); dive(); })()', 'nested too deeply'],
]) {
  test(`${fault} in the compiler is shown, with the work intact`, async ({ playground, page }) => {
    await prependToWorker(page, 'compiler', failing(statement));
    await playground.open('simple', writes(1));
    await playground.write(writes(2));
    await playground.show('IR');
    await expect(page.getByRole('alert')).toContainText(words);
    await expect(page.locator('[aria-busy="true"]:visible')).toHaveCount(0);
    await playground.run();
    await expect(playground.region('Output')).toContainText(words);
    await expect(await playground.show('Tokens')).toContainText('write');
    await expect(playground.source).toHaveText(writes(2));
  });
}
