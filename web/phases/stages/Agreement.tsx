import { CircleCheck } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { firstMismatch } from '../../../wasm_runtime/compare/difference.ts';
import type { Stage } from '../../../wasm_runtime/compiler/results.ts';
import { isCurrent } from '../../compiler/query.ts';
import { SourceLink } from '../../editor/SourceLink.tsx';
import { spanAt } from '../common/spans.ts';

interface AgreementProps {
  answer: { revision: number; source: string };
  ours: Stage;
  theirs: string;
}

const SHOWN_BEFORE = 40;
const SHOWN_FROM = 120;

const lineOf = (text: string, index: number): string | undefined =>
  text.trimEnd().split(/\r?\n/)[index];

/** Where `line` first differs from `other`. Unless the format is exact, spaces are passed over. */
function firstChange(line: string, other: string, exact: boolean): number {
  const counted = exact ? other : other.replace(/\s/g, '');
  let matched = 0;
  for (let at = 0; at < line.length; at++) {
    if ((exact || /\S/.test(line[at])) && line[at] !== counted[matched++]) return at;
  }
  return line.length;
}

function Line({
  text,
  other = '',
  exact,
}: {
  text?: string;
  other?: string;
  exact: boolean;
}): VNode {
  if (text === undefined) return <span class="muted">ends here</span>;
  const at = firstChange(text, other, exact);
  const from = Math.max(0, at - SHOWN_BEFORE);
  return (
    <code>
      {from > 0 && '…'}
      {text.slice(from, at)}
      <mark>{text.slice(at, at + SHOWN_FROM)}</mark>
      {text.length > at + SHOWN_FROM && '…'}
    </code>
  );
}

/** Says that the two printouts agree, or shows their first difference and where it comes from. */
export function Agreement({ answer, ours, theirs }: AgreementProps): VNode {
  const { exact } = ours;
  const mismatch = useMemo(() => firstMismatch(ours.text, theirs, exact), [ours, theirs]);
  if (!mismatch) {
    return (
      <p class="stage-agrees">
        <CircleCheck aria-hidden="true" /> The two agree.
      </p>
    );
  }
  const [our, their] = [lineOf(ours.text, mismatch.ours), lineOf(theirs, mismatch.theirs)];
  const span = isCurrent(answer) && spanAt(ours, Math.min(mismatch.ours, ours.start.length - 1));
  return (
    <>
      <p>
        <strong>The first difference</strong>
        {span && (
          <>
            {' comes from '}
            <SourceLink origin="Stage difference" span={span}>
              line {answer.source.slice(0, span.start).split('\n').length} of the source
            </SourceLink>
          </>
        )}
      </p>
      <dl>
        <dt>Glassbox, line {mismatch.ours + 1}</dt>
        <dd>
          <Line text={our} other={their} exact={exact} />
        </dd>
        <dt>Yours, line {mismatch.theirs + 1}</dt>
        <dd>
          <Line text={their} other={our} exact={exact} />
        </dd>
      </dl>
    </>
  );
}
