/** The main path in the engines that the other browser tests leave out, by accessible names alone. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createSiteServer } from '../../cli/site-server.ts';
import { decodeLink } from '../../wasm_runtime/share/link.ts';
import { linkTo } from '../browser/links.ts';
import { descendantsOf, ticksOf } from '../support/processes.ts';
import { type Browser, ENTER } from './browser.ts';
import { openFirefox } from './firefox.ts';
import { openWebKit } from './webkit.ts';

const hasName = (name: string) => `[@aria-label="${name}" or normalize-space()="${name}"]`;
const button = (name: string) => `//button[not(@role="tab")]${hasName(name)}`;
const tab = (name: string) => `//*[@role="tab"]${hasName(name)}`;
const region = (name: string) => `//*[self::section or @role="region"][@aria-label="${name}"]`;
const textbox = (name: string) =>
  `//*[self::input or self::textarea or @role="textbox"][@aria-label="${name}"]`;
const ALERT = '//*[@role="alert"]';

/** The hundredths of a second that the browser computes for in one second. */
async function busyness() {
  const pids = descendantsOf(process.pid);
  const before = pids.map(ticksOf);
  await sleep(1000);
  return pids.reduce((sum, pid, index) => sum + Math.max(0, ticksOf(pid) - before[index]), 0);
}

describe.each([
  ['Firefox', openFirefox],
  ['WebKit', openWebKit],
])('%s', (engine, openBrowser) => {
  const server = createSiteServer('dist/site');
  let browser: Browser;

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await openBrowser();
  });

  afterAll(async () => {
    await browser?.close();
    server.close().closeAllConnections();
  });

  const textOf = (element: string) =>
    browser.evaluate((path) => {
      const found = document.evaluate(path, document).iterateNext() as HTMLInputElement | null;
      return found?.value ?? found?.textContent ?? '';
    }, element);
  const shown = (element: string) => expect.poll(() => textOf(element));

  async function open(language: string, source: string, change = (link: string) => link) {
    const link = change(linkTo({ language, source }));
    await browser.goto(new URL(link, `http://127.0.0.1:${server.address().port}`).href);
    await shown(textbox('Source')).toContain(source.slice(0, 20));
  }

  test('a link opens, is edited and run, and asks for the input that it lacks', async () => {
    await open('source', 'var a, b integer input a input b print a * b');
    await browser.type(textbox('Input'), '6');
    await browser.click(button('Run'));
    await browser.type(`${region('Output')}//*[self::input or self::textarea]`, `7${ENTER}`);
    await shown(region('Output')).toContain('42');

    await browser.click(button('Share'));
    await shown(textbox('Link')).toContain('#v1.');
    const link = new URL(await textOf(textbox('Link')));
    expect(decodeLink(link.hash)).toMatchObject({ content: { input: '6' } });
    await browser.goto(`${link.origin}/?again`);
    await shown(textbox('Input')).toBe('6');
  });

  test('typing shows errors, and every phase draws', async () => {
    await open('source', 'var total integer print total');
    for (const [name, text] of Object.entries({
      Tokens: 'total',
      Parser: 'program',
      AST: 'total',
      Symbols: 'total',
      IR: 'total',
      Flow: 'total',
      Wasm: '(module',
      Optimiser: 'bytes',
    })) {
      await browser.click(tab(name));
      await shown(region(name)).toContain(text);
    }
    await browser.click(button('Step'));
    await shown(region('Debugger')).toContain('line 1');
    await browser.type(textbox('Source'), ' § ');
    await shown(region('Errors')).toContain('§');
  });

  test.each([
    ['crux', 'void main() { int i; printInt(7); loop { i = i + 1; } }'],
    [
      'source',
      'func f(n integer) integer { if n < 2 { return (n) } return (f(n - 1) + f(n - 2)) } print 7 print f(90)',
    ],
  ])('Stop frees the core from a %s program that calls no import', async (language, source) => {
    await open(language, source);
    await browser.click(button('Run'));
    await shown(region('Output')).toContain('7');
    // Long enough for the engine to optimise the program, and for the page to start it again.
    expect(await busyness()).toBeGreaterThan(0);
    await browser.click(button('Stop'));
    await shown(region('Output')).toContain('Stopped');
    await expect.poll(busyness).toBeLessThan(4);
  });

  test.each([
    ['a long sum', `var a integer a = 1 print a${' + a'.repeat(1189)}`, '1190'],
    [
      'a deep block',
      `var b integer ${'if b >= 0 { b = b + 1\n'.repeat(290)} print b ${'}'.repeat(290)}`,
      '290',
    ],
    [
      'deep recursion',
      'func f(n integer) integer { if n = 0 { return (0) } return (1 + f(n - 1)) } print f(100000)',
      '100000',
    ],
  ])('%s runs, or gets a message of our own', async (_, source, output) => {
    await open('source', source);
    await browser.click(button('Run'));
    const excuse = engine === 'WebKit' && !source.includes('func') ? '|nested too deeply' : '';
    await shown(region('Output')).toMatch(new RegExp(output + excuse));
    expect(await textOf(ALERT)).not.toContain('RangeError');
  });

  test('the service worker opens a link whose # was escaped', async () => {
    const isStored = () => browser.evaluate(() => navigator.serviceWorker.controller !== null);
    await open('source', 'print "first visit"');
    await expect.poll(isStored).toBe(true);
    let requests = 0;
    server.on('request', ({ url }) => url.includes('%23') && requests++);
    await open('source', 'print "from mail"', (link) => link.replace('#', '%23'));
    expect(requests).toBe(0);
  });

  test.runIf(engine === 'Firefox')('Share says when a link would be too long to open', async () => {
    await open('source', 'print "short"');
    const noise = `// ${randomBytes(820_000).toString('base64').replace(/.{99}/g, '$&\n// ')}`;
    await browser.evaluate((text) => {
      const paste = new ClipboardEvent('paste', { clipboardData: new DataTransfer() });
      paste.clipboardData!.setData('text/plain', text);
      document.querySelector('[role="textbox"][aria-label="Source"]')!.dispatchEvent(paste);
    }, noise);
    await browser.click(button('Share'));
    await shown(`//dialog${ALERT}`).toContain('too large for a link');
  });
});
