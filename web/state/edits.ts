/**
 * The edits made to the source, as a chain, so that a place noted at one time can be found at a
 * later one. Nothing holds the chain's start, so links that no mark needs are collected.
 */
import { type ChangeDesc, ChangeSet, type ChangeSpec, type Text } from '@codemirror/state';

/** The source as it stood between two edits. */
export interface Version {
  next?: { changes: ChangeDesc; version: Version };
}

let latest: Version = {};

export function currentVersion(): Version {
  return latest;
}

export function recordEdit(changes: ChangeDesc): void {
  const version = {};
  latest.next = { changes, version };
  latest = version;
}

/** Every edit from one version to a later one, in order. */
export function editsBetween(from: Version, to: Version): ChangeDesc[] {
  const edits: ChangeDesc[] = [];
  for (let at = from; at !== to && at.next; at = at.next.version) edits.push(at.next.changes);
  return edits;
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/**
 * The same edit, less the lines at each end of a replacement that it leaves as they were. Pasting
 * a new version over the whole program then keeps the marks on those lines.
 */
export function withoutUnchangedLines(changes: ChangeSet, before: Text): ChangeDesc {
  const kept: ChangeSpec[] = [];
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    const old = linesOf(before.sliceString(from, to));
    const now = linesOf(inserted.toString());
    const most = Math.min(old.length, now.length);
    let head = 0;
    let tail = 0;
    while (head < most && old[head] === now[head]) head++;
    while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
    kept.push({
      from: from + old.slice(0, head).join('').length,
      to: to - old.slice(old.length - tail).join('').length,
      insert: now.slice(head, now.length - tail).join(''),
    });
  });
  return ChangeSet.of(kept, before.length).desc;
}
