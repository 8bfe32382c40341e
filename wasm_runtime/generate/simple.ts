/** Random Simple programs. */

import type { Random } from './random.ts';
import { type Settings, someInteger } from './settings.ts';
import { Writer } from './writers/writer.ts';

export type Keywords = Record<'begin' | 'end' | 'read' | 'write', string>;

export const ENGLISH: Keywords = { begin: 'begin', end: 'end', read: 'read', write: 'write' };
export const SPANISH: Keywords = { begin: 'inicio', end: 'fin', read: 'leer', write: 'escribir' };

export function generateSimple(random: Random, settings: Settings, keywords: Keywords): string {
  const { portable, size } = settings;
  // The handout does not say whether `a` and `A` are one name.
  const names = ['a', portable ? 'B' : 'A', 'total', 'x_1', `${keywords.end}s`].slice(0, size + 2);
  const readable = new Set(portable ? [] : names);
  const shouts = random.chance(0.2);
  const keyword = (word: keyof Keywords): string =>
    shouts ? keywords[word].toUpperCase() : keywords[word];

  const list = (item: () => string): string => random.several(1, 3, item).join(', ');
  const target = (): string => {
    const name = random.pick(names);
    readable.add(name);
    return name;
  };
  const expression = (depth: number): string =>
    random.choose(
      [1, () => String(someInteger(random, portable ? 32 : 64))],
      [readable.size > 0 && 2, () => random.pick([...readable])],
      [depth > 0 && 1, () => `(${expression(depth - 1)})`],
      [
        depth > 0 && 4,
        () => `${expression(depth - 1)} ${random.pick(['+', '-'])} ${expression(depth - 1)}`,
      ],
    );
  const depth = Math.min(4, 2 + Math.floor(size / 4));
  const assignment = (): string => {
    const value = expression(depth);
    return `${target()} := ${value}`;
  };
  const statement = (): string =>
    random.choose(
      [4, assignment],
      [1.5, () => `${keyword('read')}(${list(target)})`],
      [2, () => `${keyword('write')}(${list(() => expression(depth - 1))})`],
    );

  const out = new Writer(random, (remark) => `-- ${remark}`);
  out.line(keyword('begin'));
  out.indented(() => {
    for (const text of random.several(size, size * 2 + 1, statement)) out.line(`${text};`);
    if (readable.size > 0) out.line(`${keyword('write')}(${[...readable].join(', ')});`);
  });
  out.line(keyword('end'));
  return out.text;
}
