import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { linkTo } from './links.ts';

/** The page as a user finds it: by roles and names. */
export class Playground {
  readonly page: Page;
  readonly source: Locator;
  readonly input: Locator;
  readonly language: Locator;
  /** What the program printed, without notices. */
  readonly output: Locator;

  constructor(page: Page) {
    this.page = page;
    this.source = page.getByRole('textbox', { name: 'Source', exact: true });
    this.input = page.getByRole('textbox', { name: 'Input', exact: true });
    this.language = page.getByRole('combobox', { name: 'Language', exact: true });
    this.output = this.region('Output').getByRole('log');
  }

  region(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Waits until the compiler has arrived and a document is open. */
  async goto(address = './') {
    await this.page.goto(address);
    await expect(this.page.locator('.app[data-ready="true"]')).toBeVisible();
  }

  /** Opens the page with this program in the editor. */
  async open(language: string, source: string, input = '') {
    await this.goto(linkTo({ language, source, input }));
  }

  /** Replaces the source, as pasting would. */
  async write(source: string) {
    await this.source.press('ControlOrMeta+a');
    await this.source.evaluate((editor, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    }, source);
  }

  /**
   * The lines of the source that are in view. They are found and read in one step: between the two
   * steps of `allTextContents`, the editor may reuse a line's element for another line.
   */
  text() {
    return this.source.evaluate((editor) =>
      Array.from(editor.querySelectorAll('.cm-line'), (line) => line.textContent).join('\n'),
    );
  }

  /** Chooses a tab. A panel opens alone, unless it is to go beside the one on show. */
  async show(name: string, { beside = false } = {}) {
    const tab = this.page.getByRole('tab', { name, exact: true });
    await tab.click({ modifiers: beside ? ['Shift'] : [] });
    return this.region(name);
  }

  run() {
    return this.button('Run').click();
  }

  async choose(menu: string, item: string) {
    await this.button(menu).click();
    await this.page.getByRole('menu').getByText(item).first().click();
  }

  async openFile(name: string, buffer: Buffer) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open a file').click();
    await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer });
  }

  /** The link that the Share dialog gives. */
  async share() {
    await this.button('Share').click();
    const link = await this.page.getByRole('textbox', { name: 'Link' }).inputValue();
    await this.page.keyboard.press('Escape');
    return link;
  }

  /** The same site in a new tab of the same browser. */
  async newTab(address = './') {
    const other = new Playground(await this.page.context().newPage());
    await other.goto(address);
    return other;
  }

  /** Looks again after a finding: axe takes many tasks, and misjudges a page that changes meanwhile. */
  expectAccessible(within = 'html') {
    return expect.poll(() => this.violations(within)).toEqual([]);
  }

  private async violations(within: string) {
    const { violations } = await new AxeBuilder({ page: this.page })
      .include(within)
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
      .analyze();
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  }
}

/** Any test also fails on an uncaught error, a breach of the CSP or a request to another site. */
export const test = base.extend<{ playground: Playground }>({
  playground: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    page.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      const isLocal = !protocol.startsWith('http') || ['127.0.0.1', 'localhost'].includes(hostname);
      if (!isLocal) faults.push(`request to ${request.url()}`);
    });
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
