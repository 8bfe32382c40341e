/** Takes the pictures in docs/images. Build first, then `npx tsx scripts/panel-pictures.ts`. */

import { readFileSync } from 'node:fs';
import { chromium, expect, type Page } from '@playwright/test';
import { preview } from 'vite';
import { chromiumOptions } from '../tests/browser/chromium.ts';
import { linkUrl, type PanelState } from '../wasm_runtime/share/link.ts';

interface Picture {
  panel: string;
  /** In public/examples. */
  example: string;
  input?: string;
  state: PanelState;
  /** The panel whose position `state` is, if it is not this one's own. */
  stateOf?: string;
  pose(page: Page): Promise<unknown>;
}

const WAIT_MS = 90_000;

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name }).click();

const resume = (page: Page): Promise<void> => press(page, 'Resume at step');

const pictures: Picture[] = [
  {
    panel: 'Scanner',
    example: 'crux/03-gcd.crx',
    state: {},
    async pose(page) {
      await page.locator('.cm-content .token-operator', { hasText: '==' }).click();
      await page.waitForTimeout(1000);
      await press(page, 'Next step');
      await press(page, 'Next step');
    },
  },
  {
    panel: 'Parser',
    example: 'simple/03-grouping.simple',
    state: { step: 14 },
    pose: (page) => press(page, 'Next step'),
  },
  {
    panel: 'Optimiser',
    example: 'src3/06-quicksort.src3',
    state: {},
    pose: (page) => page.getByRole('option', { name: 'optimize-instructions' }).first().click(),
  },
  {
    panel: 'Flow',
    example: 'source/06-eight-queens.488',
    state: { routine: 'place' },
    pose: (page) => page.getByRole('option', { name: 'queen[row] = column' }).click(),
  },
  {
    panel: 'Debugger',
    example: 'src3/06-quicksort.src3',
    input: '31 4 15 92 65 35 89 79 3 26',
    state: { step: 42, breakpoints: '21', counts: true },
    pose: resume,
  },
  {
    panel: 'Memory',
    example: 'src3/08-references.src3',
    state: { step: 14 },
    stateOf: 'Debugger',
    pose: resume,
  },
  {
    panel: 'Machine',
    example: 'crux/08-binary-search.crx',
    state: { step: 58, instruction: 4 },
    stateOf: 'Debugger',
    pose: resume,
  },
];

/** A first visit, after Run, with one expression picked in the tree. */
async function takeWholePage(page: Page, url: string): Promise<void> {
  page.setDefaultTimeout(WAIT_MS);
  await page.goto(url);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByText('Finished').waitFor();
  await page.locator('.cm-content .token-operator', { hasText: '+' }).first().click();
  await page
    .getByRole('treeitem', { name: /Binary\s*\+/ })
    .first()
    .click();
  await page.getByRole('heading', { name: 'Glassbox' }).click();
  await page.waitForTimeout(1000);
  await page.screenshot({ path: 'docs/images/playground.png' });
  await page.close();
}

const server = await preview({
  preview: { host: '127.0.0.1', port: Number(process.env.GLASSBOX_TEST_PORT ?? 4490) },
});
const url = server.resolvedUrls?.local[0] ?? '';
const browser = await chromium.launch(chromiumOptions());
try {
  const laptop = { viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1.5 };
  await takeWholePage(await browser.newPage(laptop), url);
  for (const { panel, example, input = '', state, stateOf = panel, pose } of pictures) {
    const page = await browser.newPage({
      viewport: { width: 1366, height: 768 },
      serviceWorkers: 'block',
    });
    const content = {
      language: example.split('/')[0],
      source: readFileSync(`public/examples/${example}`, 'utf8'),
      input,
      strict: false,
      level: 0 as const,
      panels: [panel],
      panelState: { [stateOf]: state },
    };
    page.setDefaultTimeout(WAIT_MS);
    await page.goto(linkUrl(url, content));
    await pose(page);
    await page.getByRole('heading', { name: 'Glassbox' }).click();
    // The workers' answers follow one another, so a panel can be idle between two of them.
    await page.waitForTimeout(2000);
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0, { timeout: WAIT_MS });

    const top = 44;
    const clip = { x: 0, y: top, width: 1366, height: 768 - top };
    await page.screenshot({ path: `docs/images/${panel.toLowerCase()}.png`, clip });
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
