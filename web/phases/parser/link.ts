import type { Span } from '../../../wasm_runtime/compiler/results.ts';
import { setHighlight } from '../../state/highlight.ts';
import { type Match, matchRow, noMatch, type SpanColumns } from '../common/spans.ts';
import { type Link, useLink } from '../common/use-link.ts';
import type { Parse } from './parse.ts';

let stepSpan: Span | undefined;

/** Shows the source and the other panels what a step dealt with. */
export function pointAtStep({ start, end }: Span, origin: string): void {
  stepSpan = { start, end };
  setHighlight({ span: stepSpan, origin, kind: 'cursor' });
}

/** The parser's own views show a step in their own way, so they mark only what the user points at. */
export function useParserLink(
  parse: Parse,
  spans: SpanColumns,
  find: (spans: SpanColumns, target: Span) => Match,
): Link {
  return useLink(parse.panel, parse, spans, (target, own) => {
    if (target === stepSpan) return noMatch;
    return own === undefined ? find(spans, target) : matchRow(own);
  });
}
