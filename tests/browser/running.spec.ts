import { readFileSync } from 'node:fs';
import { writes } from './links.ts';
import { expect, test } from './playground.ts';
import { prependToWorker } from './workers.ts';

const inMain = (body: string) => `void main() {\n${body}\n}`;

test('a first visit shows a working example', async ({ playground }) => {
  await playground.goto();
  for (const name of ['Source', 'Tokens', 'AST', 'Errors', 'Output']) {
    await expect(playground.region(name)).toBeInViewport({ ratio: 1 });
  }
  await expect(playground.region('Errors')).toContainText('No errors');
  await playground.run();
  await expect(playground.output).toContainText('0 1 1 2 3 5 8');
});

test('the panels follow typing, and Ctrl+Enter runs', async ({ playground, page }) => {
  await playground.open('simple', '');
  await playground.source.pressSequentially('begin total := 40 + 2; write(total)');
  await expect(playground.region('Errors')).toContainText('error');
  await playground.source.pressSequentially('; end');
  await expect(playground.region('Errors')).toContainText('No errors');
  await expect(playground.region('Tokens')).toContainText('total');
  await expect(playground.region('AST')).toContainText('total');
  await expect(await playground.show('Wasm')).toContainText('(module');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(playground.output).toHaveText('42');
});

test('an example with input runs in each language', async ({ playground }) => {
  const examples = JSON.parse(readFileSync('public/examples/index.json', 'utf8'));
  await playground.goto();
  const ids = await playground.language
    .locator('option')
    .evaluateAll((options) => options.map((option) => option.getAttribute('value')!));
  expect(ids).toHaveLength(5);
  for (const id of ids) {
    const { title, file } = examples.find((each) => each.language === id && each.input);
    await playground.language.selectOption(id);
    await playground.choose('Examples', title);
    await expect(playground.input).not.toHaveValue('');
    await playground.run();
    const expected = readFileSync(`tests/examples/${file.replace(/\.\w+$/, '.out')}`, 'utf8');
    await expect(playground.output).toHaveText(expected);
  }
});

for (const [waiting, code] of [
  ['JSPI', 'if (!WebAssembly.Suspending) throw new Error("this browser has no JSPI");'],
  ['replay', 'delete WebAssembly.Suspending; delete WebAssembly.promising;'],
]) {
  test(`the console asks when the input runs out, by ${waiting}`, async ({ playground, page }) => {
    await prependToWorker(page, 'run', code);
    const source = 'begin\nread(a); write(a);\nread(b); write(a + b);\nread(c);\nend';
    await playground.open('simple', source, '5');
    await playground.run();
    const prompt = playground.region('Output').getByRole('textbox');
    await expect(prompt).toBeFocused();
    await page.keyboard.type('37\n');
    await expect(playground.output).toHaveText('5 37 42');
    await expect(prompt).toBeFocused();
    await playground.button('End input').click();
    await expect(playground.region('Output')).toContainText('Run-time error on line 4');
    await expect(playground.output).toHaveText('5 37 42');
  });
}

test('an endless loop can be stopped, and the page works meanwhile', async ({ playground }) => {
  await playground.open('crux', inMain('printInt(7); loop { }'));
  await playground.run();
  await expect(playground.output).toHaveText('7');
  await playground.write(inMain('printInt(987);'));
  await expect(playground.source.locator('.token-number')).toHaveText('987');
  await playground.button('Stop').click();
  await expect(playground.region('Output')).toContainText('Stopped');
  await expect(playground.button('Stop')).toBeDisabled();
  await expect(playground.button('Stop')).toBeFocused();
  await playground.run();
  await expect(playground.output).toHaveText('987');
});

test('a flood of output is cut with a notice', async ({ playground }) => {
  await playground.open('crux', inMain('loop { printInt(1); println(); }'));
  await playground.run();
  await expect(playground.page.locator('.run-ending')).toContainText('cut at the limit of 1 MiB');
  expect(
    await playground.page.locator('.transcript').evaluate((log) => log.textContent.length),
  ).toBe(2 ** 20);
  await expect(playground.page.locator('.transcript > :last-child')).toBeInViewport();
});

test('a run-time error keeps earlier output and links to its line', async ({
  playground,
  page,
}) => {
  await playground.open('crux', inMain('  int zero;\n  printInt(1);\n  printInt(1 / zero);'));
  await playground.run();
  await expect(playground.region('Output').getByRole('alert')).toContainText('zero');
  await expect(playground.output).toHaveText('1');
  await playground.button('line 4').click();
  await expect(playground.source).toBeFocused();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('printInt(1 / zero);');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('Enter');
  await expect(playground.region('Output')).toContainText('line 4, before your last edit');
  await expect(playground.button('line 4')).toBeHidden();
});

test('recursion 100,000 deep works, and endless recursion is an error', async ({ playground }) => {
  const depth = 'int depth(int n) { if n == 0 { return 0; } return depth(n - 1) + 1; }\n';
  await playground.open('crux', depth + inMain('printInt(depth(readInt()));'), '100000');
  await playground.run();
  await expect(playground.output).toHaveText('int?100000');
  await playground.input.fill('-1');
  await playground.run();
  await expect(playground.region('Output')).toContainText('line 1: recursion is too deep');
});

test('endless recursion that prints still ends with its error', async ({ playground }) => {
  await playground.open('source', 'func f() { print "once more, with feeling", newline f() } f()');
  await playground.run();
  await expect(playground.region('Output')).toContainText('line 1: recursion is too deep');
});

test('a program with errors does not run', async ({ playground }) => {
  await playground.open('simple', writes('1 +'));
  await playground.run();
  await expect(playground.region('Output')).toContainText('did not compile');
});

/** Too large an edit for the page to compile by itself. */
const lengthened = (source: string, spaces: number) => source + ' '.repeat(spaces);

test('a compiler worker that dies is replaced', async ({ playground, page }) => {
  await playground.open('simple', writes(1));
  await expect(playground.region('Errors')).toContainText('No errors');
  const [worker] = page.workers();
  const closing = new Promise((resolve) => worker.once('close', resolve));
  await worker
    .evaluate(() => {
      setTimeout(() => {
        throw new Error('dying');
      });
    })
    .catch(() => {});
  await closing;
  expect(await playground.text()).toBe(writes(1));
  await playground.write(lengthened(writes(2468), 200));
  await expect(playground.region('Tokens')).toContainText('2468');
});

test('a compiler worker that hangs is replaced at the next edit', async ({ playground, page }) => {
  await playground.open('simple', writes(1));
  await expect(playground.region('Errors')).toContainText('No errors');
  await page.workers()[0].evaluate(() => {
    self.postMessage = () => {};
  });
  await playground.write(lengthened(writes(2), 200));
  await playground.write(lengthened(writes(2468), 400));
  await expect(playground.region('Tokens')).toContainText('2468');
});

test('a run whose worker dies can be run again', async ({ playground, page }) => {
  const dieOnInput = `addEventListener('message', (event) => {
    if (!event.data.input) return;
    event.stopImmediatePropagation();
    throw new Error('dying');
  });`;
  await prependToWorker(page, 'run', dieOnInput);
  await playground.open('simple', writes(1), 'anything');
  await playground.run();
  await expect(playground.region('Output')).toContainText('broke off');
  await playground.input.fill('');
  await playground.run();
  await expect(playground.output).toHaveText('1');
});

test('workers that died while idle are replaced', async ({ playground, page }) => {
  await playground.open('simple', writes(1));
  const idle = () => page.workers().filter((worker) => worker.url().includes('run.worker'));
  await expect.poll(() => idle().length).toBe(2);
  for (const worker of idle()) await worker.evaluate(() => void setTimeout(close));
  await expect.poll(() => idle().length).toBe(0);
  await playground.run();
  await expect(playground.output).toHaveText('1');
});

test('Run never uses the module of an earlier text', async ({ playground }) => {
  await playground.open('simple', writes(1));
  await playground.run();
  await expect(playground.output).toHaveText('1');
  await playground.write(writes(2));
  await playground.run();
  await expect(playground.output).toHaveText('2');
});

test('the editor works before the compiler arrives, and after a failed download', async ({
  playground,
  page,
}) => {
  let fail = () => {};
  const held = new Promise<void>((resolve) => {
    fail = resolve;
  });
  const refuse = async (route) => {
    await held;
    await route.abort();
  };
  await page.route('**/*.wasm', refuse);
  await page.goto('./');
  await expect(playground.region('Errors')).toContainText('Loading the compiler');
  await playground.write(inMain('printInt(5);'));
  expect(await playground.text()).toBe(inMain('printInt(5);'));

  fail();
  await expect(page.getByRole('alert')).toContainText('Your text is untouched');
  await page.unroute('**/*.wasm');
  await playground.button('Try again').click();
  await playground.run();
  await expect(playground.output).toHaveText('5');
});

test('the first panels do not wait for the back end, and an early Run does', async ({
  playground,
  page,
}) => {
  let arrive = () => {};
  const arrival = new Promise<void>((resolve) => {
    arrive = resolve;
  });
  await page.route('**/glassbox.backend-*.wasm', (route) => arrival.then(() => route.continue()));
  await playground.open('simple', writes(1));
  await playground.show('Wasm');
  await playground.write('begin write(1) end');
  await expect(playground.region('Errors')).toContainText('1 error');
  await playground.write(writes(12345));
  await playground.run();
  for (const name of ['Tokens', 'AST', 'IR']) {
    await expect(await playground.show(name)).toContainText('12345');
  }
  arrive();
  await expect(playground.output).toHaveText('12345');
});

test('if the back end cannot be fetched, Run says so and can be tried again', async ({
  playground,
  page,
}) => {
  await page.route('**/glassbox.backend-*.wasm', (route) => route.fulfill({ status: 503 }));
  await playground.open('simple', writes(1));
  await playground.run();
  await expect(playground.region('Output')).toContainText('status 503');
  await page.unrouteAll();
  await playground.run();
  await expect(playground.output).toHaveText('1');
});
