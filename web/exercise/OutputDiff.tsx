import { diffArrays } from 'diff';
import type { JSX } from 'preact';
import { visibleText } from './check.ts';

/** A wrong program may print a megabyte, so only this much from the first difference is compared. */
const LINES = 60;
const CONTEXT_LINES = 3;
const LINE_LENGTH = 500;

function linesOf(text: string): string[] {
  const visible = visibleText(text);
  return visible === '' ? [] : visible.split('\n');
}

export function OutputDiff({
  expected,
  output,
}: {
  expected: string;
  output: string;
}): JSX.Element {
  const wanted = linesOf(expected);
  const printed = linesOf(output);
  const differing = wanted.findIndex((line, index) => line !== printed[index]);
  const first = Math.max(0, (differing < 0 ? wanted.length : differing) - CONTEXT_LINES);
  const changes = diffArrays(
    wanted.slice(first, first + LINES),
    printed.slice(first, first + LINES),
  );
  const goesOn = Math.max(wanted.length, printed.length) > first + LINES;
  return (
    <figure>
      <figcaption>
        <del>− expected</del> <ins>+ printed</ins>
        {first > 0 && ` from line ${first + 1}`}
      </figcaption>
      <pre class="output-diff">
        {changes.map(({ added, removed, value }, index) => {
          const [Tag, sign] = added
            ? (['ins', '+'] as const)
            : removed
              ? (['del', '−'] as const)
              : (['span', ' '] as const);
          return (
            <Tag key={index}>{value.map((line) => `${sign} ${line.slice(0, LINE_LENGTH)}\n`)}</Tag>
          );
        })}
        {goesOn && '  …'}
      </pre>
    </figure>
  );
}
