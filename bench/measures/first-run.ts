/** The first press of Run in Chromium, on programs whose loops are all in the main routine. */

// Some of this runs in the page.
/// <reference lib="dom" />

import { linkTo } from '../../tests/browser/links.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { withSite } from '../browser.ts';
import { compileKernel, KERNELS, type Kernel, programOf } from '../kernels/index.ts';
import { atMost, type Row, rounded } from '../measure.ts';

const BROWSERS = 3;
/** The page starts its optimiser in the background, while its visitor reads. */
const READING_MS = 2000;
const CHOSEN: Kernel[] = [
  { ...KERNELS.collatz, input: '2000000' },
  { ...KERNELS.matrices, input: '200 100' },
];

/** Runs in the page: from the next click to the word that the program has finished. */
function timeNextRun(): Promise<number> {
  return new Promise((resolve) => {
    let pressed = 0;
    addEventListener('click', (event) => (pressed = event.timeStamp), { capture: true });
    const output = document.querySelector('section[aria-label="Output"]') as Element;
    new MutationObserver(() => {
      if (pressed && output.textContent.includes('Finished')) resolve(performance.now() - pressed);
    }).observe(output, { subtree: true, childList: true, characterData: true });
  });
}

/** Runs in the page: the module alone, with no compiling and no worker, once it is optimised. */
async function timeWarmed([bytes, input]: readonly [number[], string]): Promise<number> {
  const module = await WebAssembly.compile(Uint8Array.from(bytes));
  let best = Number.POSITIVE_INFINITY;
  for (let round = 0; round < 3; round++) {
    const numbers = input.split(' ').map(BigInt);
    const glassbox = Object.fromEntries(
      WebAssembly.Module.imports(module).map(({ name }) => [name, () => numbers.shift()]),
    );
    const { exports } = await WebAssembly.instantiate(module, { glassbox });
    const start = performance.now();
    (exports.main as () => void)();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export default async function measure(): Promise<Row[]> {
  const compiler = await loadNodeCompiler();
  const rows: Row[] = [];
  for (const kernel of CHOSEN) {
    const link = linkTo({ ...programOf(compiler, kernel), input: kernel.input });
    const bytes = [...compileKernel(compiler, kernel)];
    let first = Number.POSITIVE_INFINITY;
    let warmed = Number.POSITIVE_INFINITY;
    for (let round = 0; round < BROWSERS; round++) {
      await withSite(async ({ page, url }) => {
        await page.goto(new URL(link, url).href);
        await page.getByText('No errors').waitFor();
        await page.waitForTimeout(READING_MS);
        const timing = page.evaluate(timeNextRun);
        await page.getByRole('button', { name: 'Run', exact: true }).click();
        first = Math.min(first, await timing);
        warmed = Math.min(warmed, await page.evaluate(timeWarmed, [bytes, kernel.input] as const));
      });
    }
    rows.push({
      measure: `First Run / warm, \`${kernel.file}\``,
      figure: `${rounded(first / warmed)}× (${rounded(first)} / ${rounded(warmed)} ms)`,
      target: atMost(first / warmed, 1.5, '×'),
    });
  }
  return rows;
}
