/** What a first visit downloads, and how long it waits, before the panels and the first output. */

import { type Site, withSite } from '../browser.ts';
import { atMost, median, type Row, rounded } from '../measure.ts';

const LINE = { megabitsPerSecond: 5, roundTripMs: 40 };
const VISITS = 3;

interface Moment {
  kilobytes: number;
  seconds: number;
}

async function visit({ page, url, responses }: Site): Promise<Record<'view' | 'output', Moment>> {
  const start = performance.now();
  const now = (): Moment => ({
    kilobytes: responses.reduce((sum, { bytes }) => sum + bytes, 0) / 1000,
    seconds: (performance.now() - start) / 1000,
  });
  // Playwright's own waits look less and less often, and this looks at every frame.
  const until = (condition: string): Promise<unknown> =>
    page.evaluate(`(async () => {
      while (!(${condition})) await new Promise(requestAnimationFrame);
    })()`);
  const shows = (text: string): string => `document.body?.innerText.includes('${text}')`;

  await page.goto(url, { waitUntil: 'commit' });
  await until(`${shows('No errors')} && !document.querySelector('[aria-busy="true"]')`);
  const view = now();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await until(shows('Finished'));
  return { view, output: now() };
}

export default async function measure(): Promise<Row[]> {
  const visits: Awaited<ReturnType<typeof visit>>[] = [];
  while (visits.length < VISITS) visits.push(await withSite(visit, LINE));

  function row(measure: string, moment: 'view' | 'output', limit: number): Row {
    const kilobytes = median(visits.map((each) => each[moment].kilobytes));
    const seconds = median(visits.map((each) => each[moment].seconds));
    const figure = `${rounded(kilobytes)} kB, ${rounded(seconds)} s`;
    const name = `${measure}, at ${LINE.megabitsPerSecond} Mbit/s`;
    return { measure: name, figure, target: atMost(kilobytes, limit, ' kB') };
  }
  return [row('First view', 'view', 500), row('First output', 'output', 1000)];
}
