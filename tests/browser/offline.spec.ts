import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Page } from '@playwright/test';
import { linkTo, writes } from './links.ts';
import { expect, test } from './playground.ts';
import { serve } from './server.ts';

test.use({ serviceWorkers: 'allow' });

/** The built site as another release would be: no asset has the address that it had before. */
function deployment(release: string, base = '/cs101/') {
  const files = new Map<string, string | Buffer>();
  const renamed = (text: string) => text.replaceAll('assets/', `assets-${release}/`);
  for (const entry of readdirSync('dist/site', { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    files.set(`${base}${renamed(relative('dist/site', path))}`, readFileSync(path));
  }
  for (const path of [`${base}index.html`, `${base}sw.js`]) {
    const text = renamed(String(files.get(path)));
    files.set(path, text.replaceAll('revision:"', `revision:"${release}`));
  }
  return files;
}

function waitUntilStored(page: Page) {
  return page.waitForFunction(() => {
    const { state, scriptURL } = navigator.serviceWorker.controller ?? {};
    return state === 'activated' && scriptURL === new URL('sw.js', location.href).href;
  });
}

function releasesIn(addresses: string[]) {
  return [...new Set(addresses.flatMap((address) => /assets-(\w+)/.exec(address)?.[1] ?? []))];
}

async function releasesInUse(page: Page) {
  return releasesIn(
    await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name)),
  );
}

async function releasesStored(page: Page) {
  const addresses = await page.evaluate(async () => {
    const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    const requests = await Promise.all(stores.map((store) => store.keys()));
    return requests.flat().map(({ url }) => url);
  });
  return releasesIn(addresses);
}

test('after one visit everything works with the host gone', async ({ playground, page }) => {
  const files = deployment('old');
  const host = await serve((path) => files.get(path));
  const site = `${host.url}cs101/`;
  const grammar = new URL(linkTo({ language: 'grammar', source: 'S -> a' }), site).href;
  await playground
    .goto(grammar)
    .then(() => expect(playground.region('Overview')).toContainText('3 states'))
    .then(() => waitUntilStored(page))
    .finally(host.close);

  const tab = await playground.newTab(new URL(linkTo({ source: writes(5) }), site).href);
  await tab.run();
  await expect(tab.output).toHaveText('5');
  await expect(await tab.show('Wasm')).toContainText('(module');
  await tab.button('Reference').click();
  await expect(tab.region('Reference')).toContainText('.simple');
  await tab.choose('Examples', 'Fibonacci');
  await expect(tab.page).toHaveTitle(/^Fibonacci/);
  const notices = tab.page.evaluate(async () => (await fetch('THIRD-PARTY-NOTICES.txt')).text());
  expect(await notices).toContain('Binaryen');

  await tab.goto(new URL(linkTo({ source: writes(6) }).replace('#', '%23'), site).href);
  await expect(tab.source).toHaveText(writes(6));

  // The workbench is stored on its first use, even before there is a service worker.
  await tab.goto(grammar);
  await expect(tab.region('Overview')).toContainText('3 states');
});

test('a new deployment replaces the old one whole', async ({ playground, page }) => {
  let files = deployment('old');
  const host = await serve((path) => files.get(path));
  try {
    await playground.goto(`${host.url}cs101/`);
    await waitUntilStored(page);
    await playground.write('// my work');

    // While the upload is incomplete, the old release stays.
    files = deployment('new');
    files.delete([...files.keys()].find((path) => path.endsWith('.wasm'))!);
    await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing.state !== 'redundant') await new Promise((wake) => setTimeout(wake, 50));
    });
    await expect(playground.button('Update')).toBeHidden();

    files = deployment('new');
    await page.reload();
    await expect(playground.button('Update')).toBeVisible();
    const other = await playground.newTab(`${host.url}cs101/`);
    await playground.button('Reference').click();
    await expect(playground.region('Reference')).toContainText('.crx');
    expect(await releasesInUse(page)).toEqual(['old']);

    await expect(other.button('Update')).toBeVisible();
    const reloads = [page, other.page].map((tab) => tab.waitForEvent('load'));
    await playground.button('Update').click();
    await Promise.all(reloads);
    for (const tab of [playground, other]) {
      await expect(tab.source).toHaveText('// my work');
      expect(await releasesInUse(tab.page)).toEqual(['new']);
    }
    await expect.poll(() => releasesStored(page)).toEqual(['new']);
  } finally {
    host.close();
  }
});

for (const paths of [
  ['a/b/', ''],
  ['', 'a/b/'],
]) {
  test(`copies at /${paths.join(' and then /')} leave each other alone`, async ({ playground }) => {
    const files = new Map([...deployment('outer', '/'), ...deployment('inner', '/a/b/')]);
    const host = await serve((path) => files.get(path));
    let loads = 0;
    playground.page.on('load', () => loads++);
    try {
      for (const path of paths) {
        await playground.goto(host.url + path);
        await waitUntilStored(playground.page);
      }
    } finally {
      host.close();
    }
    for (const path of paths) await playground.newTab(host.url + path);
    expect((await releasesStored(playground.page)).sort()).toEqual(['inner', 'outer']);
    expect(loads).toBe(2);
  });
}
