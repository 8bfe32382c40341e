import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumOptions } from './chromium.ts';
import { linkTo, writes } from './links.ts';
import { expect, Playground, test } from './playground.ts';
import { serve } from './server.ts';

/** Chromium with the setting "Don't allow sites to save data". */
function launchWithStorageBlocked(profile: string) {
  const preferences = { profile: { default_content_setting_values: { cookies: 2 } } };
  mkdirSync(`${profile}/Default`, { recursive: true });
  writeFileSync(`${profile}/Default/Preferences`, JSON.stringify(preferences));
  return chromium.launchPersistentContext(profile, {
    ...chromiumOptions({ needsSettings: true }),
    serviceWorkers: 'allow',
  });
}

test('the snippet works in another site with storage blocked, and opens out with the edits', async ({
  playground,
}, testInfo) => {
  await playground.open('simple', writes(1));
  await playground.button('Share').click();
  const snippet = await playground.page.getByRole('textbox', { name: 'Snippet' }).inputValue();
  const course = await serve(() => `<!doctype html><title>Course</title>${snippet}`);
  const browser = await launchWithStorageBlocked(testInfo.outputPath('profile'));
  try {
    const page = await browser.newPage();
    await page.goto(course.url.replace('127.0.0.1', 'localhost'));
    const frame = page.frameLocator('iframe');
    const source = frame.getByRole('textbox', { name: 'Source' });
    await expect(source).toHaveText(writes(1));
    await expect(source.evaluate(() => localStorage.length)).rejects.toThrow('denied');
    await expect(frame.getByText('Not saving')).toBeVisible();

    await source.fill(writes(2));
    await frame.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(frame.getByRole('log')).toHaveText('2');

    const opening = browser.waitForEvent('page');
    await frame.getByRole('button', { name: 'Open in the playground' }).click();
    const opened = new Playground(await opening);
    await expect(opened.source).toHaveText(writes(2));
    await expect(opened.region('Source')).toContainText('Not saving');
    await opened.run();
    await expect(opened.output).toHaveText('2');
  } finally {
    await browser.close();
    course.close();
  }
});

test('until the frame is clicked, the wheel scrolls the page around it', async ({
  page,
  baseURL,
}) => {
  const source = `begin\n${'write(1);\n'.repeat(100)}end`;
  const link = new URL(linkTo({ source, panels: ['Flow'] }).replace('#', '?embed#'), baseURL);
  const frameHtml = `<iframe src="${link}" width="1200" height="600"></iframe>`;
  const course = await serve(() => `<!doctype html><body style="height: 9000px">${frameHtml}`);
  try {
    await page.goto(course.url);
    const frame = page.frameLocator('iframe');
    const editor = frame.locator('.cm-scroller');
    const drawing = frame.locator('svg.drawing');
    const view = () => drawing.locator('> g').getAttribute('transform');
    const scrolled = () => page.evaluate(() => scrollY);

    for (const part of [drawing, editor]) {
      const before = await scrolled();
      await part.hover();
      await part.evaluate(() => new Promise(requestAnimationFrame));
      await page.mouse.wheel(0, 20);
      await expect.poll(scrolled).toBe(before + 20);
    }

    const untouched = await view();
    await drawing.click({ position: { x: 5, y: 100 } });
    await page.mouse.wheel(0, 100);
    await expect.poll(view).not.toBe(untouched);
    await expect(editor).toHaveCSS('overflow-y', 'auto');
  } finally {
    course.close();
  }
});
