import type { Page } from '@playwright/test';

/** Changes a worker's script on its way to the page. */
export function prependToWorker(page: Page, name: string, code: string) {
  return page.route(`**/${name}.worker-*.js`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${code}\n${await response.text()}` });
  });
}
