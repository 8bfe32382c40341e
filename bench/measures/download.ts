/** What a first visit downloads before it shows the example's output. */

import { withSite } from '../browser.ts';
import { atMost, type Row, rounded } from '../measure.ts';

export default function measure(): Promise<Row[]> {
  return withSite(async ({ page, url, responses }) => {
    await page.goto(url);
    await page.getByRole('region', { name: 'AST' }).getByRole('treeitem').first().waitFor();
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await page.getByText('Finished').waitFor();

    const megabytes = (some: typeof responses): number =>
      some.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;
    const all = megabytes(responses);
    const compiler = megabytes(responses.filter(({ path }) => path.endsWith('.wasm')));
    return [
      {
        measure: 'Download from an empty cache to the first output',
        figure: `${rounded(all)} MB gzipped (the compiler: ${rounded(compiler)} MB)`,
        target: atMost(all, 1, ' MB'),
      },
    ];
  });
}
