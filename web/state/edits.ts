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

/** A last line that is empty does not count. */
const lineCount = (text: Text): number => text.lines - Number(text.line(text.lines).length === 0);

/** With its line end. Lines count from 1. */
function wholeLine(text: Text, number: number): string {
  const { from, to } = text.line(number);
  return text.sliceString(from, Math.min(to + 1, text.length));
}

/** The lengths of the whole lines that both texts start with, and of those that both end with. */
function commonEnds(old: Text, now: Text): { head: number; tail: number } {
  const [oldLines, newLines] = [lineCount(old), lineCount(now)];
  let left = Math.min(oldLines, newLines);
  function lengthInCommon(oldFirst: number, newFirst: number, step: number): number {
    let length = 0;
    for (let moved = 0; left > 0; moved += step, left--) {
      const line = wholeLine(old, oldFirst + moved);
      if (line !== wholeLine(now, newFirst + moved)) break;
      length += line.length;
    }
    return length;
  }
  return { head: lengthInCommon(1, 1, 1), tail: lengthInCommon(oldLines, newLines, -1) };
}

/**
 * The same edit, less the lines at each end of a replacement that it leaves as they were. Pasting
 * a new version over the whole program then keeps the marks on those lines.
 */
export function withoutUnchangedLines(changes: ChangeSet, before: Text): ChangeDesc {
  const kept: ChangeSpec[] = [];
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    const { head, tail } = commonEnds(before.slice(from, to), inserted);
    const insert = inserted.slice(head, inserted.length - tail);
    kept.push({ from: from + head, to: to - tail, insert });
  });
  return ChangeSet.of(kept, before.length).desc;
}
