/** Random Simple programs. */

import { interestingInteger, type Random } from './random.ts';

const NAMES = ['a', 'A', 'total', 'x_1', 'ending'];

export function generateSimple(random: Random): string {
  const name = () => random.pick(NAMES);
  const list = (item: () => string) => random.several(1, 3, item).join(', ');
  const expression = (depth: number): string =>
    random.choose(
      [1, () => String(interestingInteger(random))],
      [2, name],
      [depth > 0 && 1, () => `(${expression(depth - 1)})`],
      [
        depth > 0 && 4,
        () => [expression(depth - 1), random.pick(['+', '-']), expression(depth - 1)].join(' '),
      ],
    );
  const statement = () =>
    random.choose(
      [4, () => `${name()} := ${expression(4)}`],
      [1, () => `read(${list(name)})`],
      [2, () => `write(${list(() => expression(3))})`],
    );
  const statements = [...random.several(5, 25, statement), `write(${NAMES.join(', ')})`];
  return `begin\n${statements.map((text) => `  ${text};\n`).join('')}end\n`;
}
