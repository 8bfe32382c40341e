/** Which thread answers a keystroke. The clocks are stopped or sped up, so nothing here is timed. */
import { linkTo, writes } from './links.ts';
import { expect, test } from './playground.ts';
import { prependToWorker } from './workers.ts';

/** Makes whatever is timed next seem to take `self.costMs`. */
const clock = (costMs: number) => `{
  let now = 0;
  self.costMs = ${costMs};
  performance.now = () => (now += self.costMs);
}`;

const COUNT_QUESTIONS = `{
  const { postMessage } = Worker.prototype;
  self.questions = 0;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.kind === 'ask' && message.name !== 'module') self.questions++;
    postMessage.call(this, message, ...rest);
  };
}`;

/** Opens a program whose number `retype` changes. That gives how many questions workers got. */
async function opened(playground, workerCostMs: number) {
  const { page } = playground;
  await page.addInitScript(clock(0) + COUNT_QUESTIONS);
  await prependToWorker(page, 'compiler', clock(workerCostMs));
  await playground.goto(linkTo({ language: 'simple', source: writes(1), panels: ['AST', 'Wasm'] }));
  await expect(playground.region('Wasm')).toContainText('i64.const 1');
  let number = 1000;
  return async function retype(after = '') {
    const before = await page.evaluate('questions');
    await playground.write(writes(++number) + after);
    await expect(playground.region('AST')).toContainText(`${number}`);
    await expect(playground.region('Wasm')).toContainText(`i64.const ${number}`);
    return (await page.evaluate('questions')) - before;
  };
}

/** Until the page's own compiler has loaded, workers answer. */
const untilThePageAnswers = (retype) => expect.poll(() => retype()).toBe(0);

test('a small edit to a quick program needs no worker, and a large one does', async ({
  playground,
}) => {
  const retype = await opened(playground, 0);
  await untilThePageAnswers(retype);
  expect(await retype(' '.repeat(200))).toBeGreaterThan(0);
});

test('a key that turns a long comment into code is left to workers', async ({
  playground,
  page,
}) => {
  const retype = await opened(playground, 0);
  await expect.poll(() => retype(` --${'+'.repeat(60)}`)).toBe(0);
  const before = await page.evaluate('questions');
  for (let key = 0; key < 60; key++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Backspace');
  await expect(playground.region('Errors')).toContainText('error');
  await expect.poll(() => page.evaluate('questions')).toBe(before + 4);
});

test('a program that workers find slow stays with them', async ({ playground }) => {
  const retype = await opened(playground, 100);
  for (let edit = 0; edit < 8; edit++) expect(await retype()).toBe(4);
});

test('once an answer has been slow on the page, the rest go to workers', async ({
  playground,
  page,
}) => {
  const retype = await opened(playground, 0);
  await untilThePageAnswers(retype);
  await page.evaluate('costMs = 100');
  expect(await retype()).toBe(3);
});

test('if the compiler fails on the page, workers take over unnoticed', async ({
  playground,
  page,
}) => {
  const retype = await opened(playground, 0);
  await untilThePageAnswers(retype);
  await page.evaluate(() => {
    const { stringify } = JSON;
    JSON.stringify = (value, ...rest) => {
      if (value?.query) throw new RangeError('Maximum call stack size exceeded');
      return stringify(value, ...rest);
    };
  });
  expect(await retype()).toBe(4);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('errors come and go with the keys that make and mend them', async ({ playground, page }) => {
  await untilThePageAnswers(await opened(playground, 0));
  await page.keyboard.press('Backspace');
  await expect(playground.region('Errors')).toContainText('1 error');
  await expect(playground.region('Wasm')).not.toContainText('i64.const');
  await page.keyboard.press('d');
  await expect(playground.region('Errors')).toContainText('No errors');
  await expect(playground.region('Wasm')).toContainText('i64.const');
});
