import type { Page } from '@playwright/test';
import type { LinkContent } from '../../../wasm_runtime/share/link.ts';
import { linkTo } from '../links.ts';
import { expect, type Playground } from '../playground.ts';

export const LEFT_RECURSIVE = 'E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n';
export const PREDICTIVE = `E -> T E'
E' -> + T E' | ε
T -> F T'
T' -> * F T' | ε
F -> ( E ) | id
`;
export const AMBIGUOUS = 'E -> E + E | E * E | id\n';

/** Opens a grammar with one panel on show, and gives that panel. */
export async function openGrammar(
  playground: Playground,
  panel: string,
  source: string,
  content: Partial<LinkContent> = {},
) {
  await playground.goto(linkTo({ language: 'grammar', source, panels: [panel], ...content }));
  return playground.region(panel);
}

export function methodButton(page: Page, name: string) {
  return page.getByRole('group', { name: 'Method' }).getByRole('button', { name, exact: true });
}

export function verdictOf(page: Page, name: string) {
  return page
    .getByRole('list', { name: 'Methods' })
    .getByRole('button')
    .filter({ has: page.getByText(name, { exact: true }) });
}

export async function chooseKind(page: Page, item: string) {
  await page.getByRole('button', { name: 'Kind of document' }).click();
  await page
    .getByRole('menu')
    .getByText(new RegExp(`^${item}`))
    .click();
}

export function expectSettled(page: Page) {
  return expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
}
