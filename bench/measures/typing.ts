/** How soon the panels follow a keystroke, and whether a long file ever holds up the page. */

// Some of this runs in the page.
/// <reference lib="dom" />

import type { Page } from '@playwright/test';
import { linkTo } from '../../tests/browser/links.ts';
import { withSite } from '../browser.ts';
import { mainThreadTasks } from '../main-thread-tasks.ts';
import { atMost, median, type Row, rounded } from '../measure.ts';
import { medley } from '../medley.ts';

const WARM_UP_KEYS = 10;
const TIMED_KEYS = 200;
const PAUSE_MS = 100;
const FRAME_MS = 17;
const NUMBER = '987654';

/** Renamed copies of the medley, and a last statement whose number is the one that is edited. */
function programOf(lines: number): string {
  const globals = [...medley.source.matchAll(/^\w+ (\w+)/gm)].map(([, name]) => name);
  const names = new RegExp(`\\b(${globals.join('|')})\\b`, 'g');
  const copies = Array.from({ length: lines / 200 }, (_, copy) =>
    medley.source.replace(names, `$1_${copy}`),
  );
  return `${copies.join('')}void main() { printInt(${NUMBER}); }`;
}

/** Runs in the page: the time from the next key to the frame that shows `text` in every panel. */
function timeNextKey([panels, text]: readonly [string[], string]): Promise<number> {
  return new Promise((resolve) => {
    let pressed = 0;
    addEventListener('keydown', (event) => (pressed = event.timeStamp), {
      once: true,
      capture: true,
    });
    const observer = new MutationObserver(() => {
      const regions = panels.map((name) => document.querySelector(`section[aria-label="${name}"]`));
      if (!regions.every((region) => region?.textContent.includes(text))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}

async function open(page: Page, url: string, panels: string[]): Promise<void> {
  await page.goto('about:blank');
  await page.goto(
    new URL(linkTo({ language: 'crux', source: 'void main() { }', panels }), url).href,
  );
  await page.getByText('No errors').waitFor();
}

/** Leaves the caret after the number. */
async function paste(page: Page, source: string): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await page.locator('.cm-content').press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
  for (const _ of '); }') await page.keyboard.press('ArrowLeft');
  await page.waitForTimeout(2000);
}

/** Each key replaces the last digit, so that every revision differs from the one before. */
async function typeDigits(page: Page, panels: string[], keys: number): Promise<number[]> {
  const times: number[] = [];
  for (let key = 0; key < keys; key++) {
    const digit = String(key % 2);
    await page.keyboard.press('Shift+ArrowLeft');
    const timing = page.evaluate(timeNextKey, [panels, NUMBER.slice(0, -1) + digit] as const);
    // A steady beat would meet the display's frames at the same point every time.
    await page.waitForTimeout(PAUSE_MS + ((key * 7) % FRAME_MS));
    await page.keyboard.press(digit);
    times.push(await timing);
  }
  return times;
}

async function latency(
  page: Page,
  url: string,
  panels: string[],
  { withSlip = false } = {},
): Promise<Row> {
  const source = programOf(1000);
  await open(page, url, panels);
  await paste(page, withSlip ? source.replace(`(${NUMBER}`, `(1 + * ${NUMBER}`) : source);
  const times = (await typeDigits(page, panels, WARM_UP_KEYS + TIMED_KEYS)).slice(WARM_UP_KEYS);
  const slow = times.toSorted((a, b) => a - b)[Math.ceil(times.length * 0.95) - 1];
  return {
    measure: withSlip
      ? 'The same with a syntax error'
      : `Key to ${panels.join(' and ')}, 95th percentile`,
    figure: `${rounded(slow)} ms (median: ${rounded(median(times))})`,
    target: atMost(slow, 25, ' ms'),
  };
}

async function longestTask(page: Page, url: string, panels: string[]): Promise<Row> {
  await open(page, url, panels);
  const tasks = await mainThreadTasks(page, async () => {
    await paste(page, programOf(10_000));
    await typeDigits(page, ['Source'], 10);
    await page.keyboard.type('); printInt(12 + 34', { delay: PAUSE_MS });
    await page.keyboard.press('ControlOrMeta+Home');
    for (let pages = 0; pages < 10; pages++)
      await page.keyboard.press('PageDown', { delay: PAUSE_MS });
  });
  const wall = Math.max(...tasks.map(({ wallMs }) => wallMs));
  const processor = Math.max(...tasks.map(({ processorMs }) => processorMs));
  return {
    measure: `Longest task, ${panels.join(' and ')}`,
    figure: `${rounded(wall)} ms (processor: ${rounded(processor)})`,
    target: atMost(wall, 50, ' ms'),
  };
}

export default function measure(): Promise<Row[]> {
  const early = ['Tokens', 'AST'];
  const late = ['IR', 'Wasm'];
  return withSite(async ({ page, url }) => [
    await latency(page, url, early),
    await latency(page, url, early, { withSlip: true }),
    await latency(page, url, late),
    await longestTask(page, url, early),
    await longestTask(page, url, late),
    await longestTask(page, url, ['Parser']),
  ]);
}
