import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { CodeLine } from '../code/CodeLine.tsx';
import { watSyntax } from '../code/syntax.ts';
import { Lines } from '../common/lines.ts';
import { type Row, RowList } from '../common/RowList.tsx';
import { matchConstruct, noMatch } from '../common/spans.ts';
import { countOf } from '../common/text.ts';
import { useLink } from '../common/use-link.ts';
import type { Diff } from './diff.ts';
import { update } from './state.ts';
import type { Comparison } from './use-diff.ts';

export function DiffView({ compared, diff }: { compared: Comparison; diff: Diff }): VNode {
  const { before, after } = compared;
  const lines = useMemo(
    () => ({ before: new Lines(before.text), after: new Lines(after.text) }),
    [before, after],
  );
  const spans = useMemo(() => {
    // Optimising loses some locations, so a line that stayed keeps the one that it had.
    const column = (name: 'start' | 'end'): Int32Array =>
      diff.after.map((line, row) =>
        after.start[line] >= 0 ? after[name][line] : (before[name][diff.before[row]] ?? -1),
      );
    return { start: column('start'), end: column('end') };
  }, [diff]);
  const { match, ...link } = useLink('Optimiser', compared, spans, (target) => {
    const found = matchConstruct(spans, target);
    // Code that has lost its location must not light up the whole function.
    const isRoutine = found.mark(0) === 'whole' && target.start > spans.start[0];
    return isRoutine ? noMatch : found;
  });
  const showWhole = (): void => update({ whole: true });

  function row(index: number): Row {
    const skipped = diff.skipped[index];
    if (skipped > 0) {
      const content = `⋯ ${countOf(skipped, 'unchanged line')}`;
      return { content, attributes: { class: 'diff-skipped rows-note' }, onClick: showWhole };
    }
    const change = diff.before[index] < 0 ? 'added' : diff.after[index] < 0 ? 'removed' : 'kept';
    const text =
      change === 'removed'
        ? lines.before.at(diff.before[index])
        : lines.after.at(diff.after[index]);
    const content = (
      <>
        <span class="diff-sign">{{ added: '+', removed: '−', kept: ' ' }[change]}</span>
        <CodeLine text={text} syntax={watSyntax} />
      </>
    );
    return { content, mark: match.mark(index), attributes: { class: `diff-${change}` } };
  }

  /** The whole function, with the unchanged lines that the list leaves out. */
  function textLines(): string[] {
    let next = 0;
    return [...diff.skipped].flatMap((skipped, index) => {
      if (skipped > 0) return Array.from({ length: skipped }, () => ` ${lines.after.at(next++)}`);
      if (diff.after[index] < 0) return `-${lines.before.at(diff.before[index])}`;
      return (diff.before[index] < 0 ? '+' : ' ') + lines.after.at(next++);
    });
  }

  function rowOf(line: number): number {
    if (diff.skipped.some((skipped) => skipped > 0)) showWhole();
    return line;
  }

  return (
    <RowList
      role="listbox"
      label="Changes"
      class="diff"
      count={diff.skipped.length}
      width={Math.max(lines.before.width, lines.after.width) + 6}
      row={row}
      text={{ name: 'the changes', fileEnding: '.diff', version: diff, lines: textLines, rowOf }}
      {...link}
      onOpen={(index) => (diff.skipped[index] > 0 ? showWhole() : link.onOpen(index))}
    />
  );
}
