import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { type LinkContent, linkUrl } from '../../../wasm_runtime/share/link.ts';
import { expect, type Playground } from '../playground.ts';

export const gcd = `int calls;
int gcd(int a, int b) {
  calls = calls + 1;
  if b == 0 { return a; }
  return gcd(b, a - a / b * b);
}
void main() {
  int answer;
  answer = gcd(12, 18);
  printInt(answer);
  println();
}
`;

/** Opens a program with these panels on show; one panel alone has the full height. */
export function openWith(
  playground: Playground,
  panels: string[],
  content: Partial<LinkContent> = {},
) {
  const defaults = {
    language: 'crux',
    source: gcd,
    input: '',
    strict: false,
    level: 0,
    panelState: {},
  } as const;
  return playground.goto(
    `./${new URL(linkUrl('http://localhost/', { ...defaults, panels, ...content })).hash}`,
  );
}

/** Loads the link that Share gives, in place of the page. */
export async function followOwnLink(playground: Playground) {
  await playground.button('Share').click();
  const link = await playground.page.getByRole('dialog').getByRole('textbox').first().inputValue();
  await playground.page.goto('about:blank');
  await playground.goto(link);
}

export function sourceToken(playground: Playground, line: number, text: string) {
  return playground.source
    .locator('.cm-line')
    .nth(line - 1)
    .getByText(text, { exact: true })
    .first();
}

export function marked(panel: Locator) {
  return panel.locator('[aria-selected="true"]');
}

/** Checks the text that the editor marks for a panel. */
export function expectLinked(playground: Playground, text: string) {
  return expect
    .poll(async () =>
      (await playground.source.locator('.linked-source').allTextContents()).join('\n'),
    )
    .toBe(text);
}

export async function downloadBy(button: Locator) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  const path = await download.path();
  return { name: download.suggestedFilename(), path, text: readFileSync(path, 'utf8') };
}

/** Exports a panel's drawing, and reads the file as a program that knows nothing of the page would. */
export async function exportedSvg(panel: Locator) {
  const { text } = await downloadBy(panel.getByRole('button', { name: 'Export SVG' }));
  return panel.evaluate((_, svg) => {
    const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
    const all = [...root.querySelectorAll('*')];
    return {
      elements: [...new Set([root, ...all].map(({ localName }) => localName))].sort(),
      texts: all.filter(({ localName }) => localName === 'text').map((text) => text.textContent),
      unstyled: all.filter(
        (shape) =>
          shape.matches('rect, path, text') &&
          !/^(rgb|none)/.test(shape.getAttribute('fill') ?? ''),
      ).length,
    };
  }, text);
}
