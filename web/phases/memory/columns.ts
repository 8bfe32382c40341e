/** Decides where the columns of the drawing are, from the widest thing in each. */

import type {
  CallPicture,
  Entry,
  Gap,
  Picture,
} from '../../../wasm_runtime/debug/memory/picture.ts';
import { label } from '../common/text.ts';
import { textWidth } from '../drawing/geometry.ts';
import { widthOfCell } from './blocks.ts';
import { smallWidth, widest } from './scene.ts';

export const INSET = 8;
export const NARROWEST_SCALAR = 44;
const GUTTER = 40;
const LONGEST_NAME = 18;

export type List = (Entry | Gap)[];

export interface Columns {
  /** The right edge of the locals; in a flat picture, of the calls' names. */
  locals: number;
  /** The left edge of the memory, and of its columns after the addresses. */
  memory: number;
  offset: number;
  name: number;
  value: number;
}

export function shortName(name: string): string {
  return label(name, LONGEST_NAME);
}

function entriesOf(lists: List[]): Entry[] {
  return lists.flat().filter((entry) => entry.kind === 'entry');
}

export function localsOf({ calls }: Picture): Entry[] {
  return entriesOf(calls.map((call) => (call.kind === 'call' ? call.locals : [])));
}

/** The entries that are in memory. */
export function storedOf({ statics, calls }: Picture): Entry[] {
  const lists = calls.flatMap((call) =>
    call.kind === 'call' ? [call.passed, call.frame?.entries ?? []] : [],
  );
  return entriesOf([statics, ...lists]);
}

function widthOfHeading({ routine }: CallPicture): number {
  return textWidth(shortName(routine)) + smallWidth('line 100') + 3 * INSET;
}

function widthOfLocals({ locals }: CallPicture, isRoomy: boolean): number {
  const entries = entriesOf([locals]);
  const names = widest(entries.map(({ name }) => textWidth(shortName(name))));
  const cells = entries.map(({ datum }) =>
    datum.kind === 'cell' ? widthOfCell(datum, isRoomy) : 0,
  );
  return names + widest([NARROWEST_SCALAR, ...cells]) + 3 * INSET;
}

/** The least widths suit most programs, so that the columns seldom move between steps. */
export function columnsOf(picture: Picture, width: number, isRoomy: boolean): Columns {
  const stored = storedOf(picture);
  const { isFlat } = picture;
  const calls = picture.calls.filter((call) => call.kind === 'call');
  const needed = isFlat ? [] : calls.map((call) => widthOfLocals(call, isRoomy));
  const least = Math.min(isFlat ? 130 : 180, width / 4);
  const locals = Math.ceil(widest([least, ...calls.map(widthOfHeading), ...needed]));
  const memory = isFlat ? 0 : locals + GUTTER;
  const addresses = [...stored, ...picture.strings].map(({ address }) => textWidth(`${address}`));
  const offset = memory + INSET + widest([textWidth('1024'), ...addresses]) + 6;
  const name = offset + widest([16, ...stored.map((it) => smallWidth(`+${it.offset ?? 0}`))]) + 6;
  const names = widest([width / 16, ...stored.map((it) => textWidth(shortName(it.name)))]);
  return { locals, memory, offset, name, value: Math.ceil(name + names + INSET) };
}
