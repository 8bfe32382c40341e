/** Finds text in a string and in the elements that show it. */

/** Where `wanted` starts in `text`, whatever its case. */
export function occurrences(text: string, wanted: string): number[] {
  if (wanted === '') return [];
  const pattern = new RegExp(wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
  return Array.from(text.matchAll(pattern), ({ index }) => index);
}

/** A stretch of the element's `textContent`, which may cross its children. */
export function rangeAt(element: Element, start: number, length: number): Range | undefined {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = new Range();
  let passed = 0;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const end = passed + (node as Text).length;
    if (passed <= start && start < end) range.setStart(node, start - passed);
    if (start + length <= end) {
      range.setEnd(node, start + length - passed);
      return range;
    }
    passed = end;
  }
  return undefined;
}
