import { StyleModule } from 'style-mod';

/**
 * CodeMirror gives a document a <style> element, which our Content-Security-Policy forbids, but
 * gives a shadow root a constructed sheet, which it allows. So we pass the document off as one.
 */
export function adoptEditorStyles(): void {
  const root = {
    ownerDocument: document,
    get adoptedStyleSheets(): CSSStyleSheet[] {
      return document.adoptedStyleSheets;
    },
    set adoptedStyleSheets(sheets: CSSStyleSheet[]) {
      document.adoptedStyleSheets = sheets;
    },
  };
  const { mount } = StyleModule;
  StyleModule.mount = (_document, modules) => mount(root as unknown as ShadowRoot, modules);
}
