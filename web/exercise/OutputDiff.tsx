import type { JSX } from 'preact';
import type { Difference, DiffLine } from './difference.ts';

const LOOKS = {
  both: ['span', ' '],
  expected: ['del', '−'],
  printed: ['ins', '+'],
} as const;

function Line({ side, before, changed, after }: DiffLine): JSX.Element {
  const [Tag, sign] = LOOKS[side];
  return (
    <Tag>
      {sign} {before}
      {changed && <mark>{changed}</mark>}
      {after}
      {'\n'}
    </Tag>
  );
}

export function OutputDiff({ firstLine, lines, goesOn, summary }: Difference): JSX.Element {
  return (
    <figure>
      <figcaption>
        <del>− expected</del> <ins>+ printed</ins>
        {firstLine > 1 && ` from line ${firstLine}`}
      </figcaption>
      <pre class="output-diff">
        {lines.map((line, index) => (
          <Line key={index} {...line} />
        ))}
        {goesOn && '  …'}
      </pre>
      <p class="diff-summary">{summary}</p>
    </figure>
  );
}
