import { useEffect, useMemo, useReducer, useRef } from 'preact/hooks';
import { ForestLayout } from './forest-layout.ts';
import type { Parse } from './parse.ts';

/** Some 3,000 lines of a program. Past this, laying out and drawing at once would be a long task. */
const MANY_ENTRIES = 50_000;

export interface LaidOut {
  parse: Parse;
  layout: ForestLayout;
}

function layOut(parse: Parse): LaidOut {
  return { parse, layout: new ForestLayout(parse.trace.entries.parent, parse.lengths()) };
}

/**
 * The latest parse whose forest is laid out. The first, and any long one, is laid out in a task of
 * its own and drawn in another, once the rest of the panel is on the page.
 */
export function useForestLayout(parse: Parse): LaidOut | undefined {
  const latest = useRef<LaidOut>(undefined);
  const [, redraw] = useReducer((times: number, _: unknown) => times + 1, 0);
  useMemo(() => {
    if (latest.current && parse.trace.entries.parent.length <= MANY_ENTRIES)
      latest.current = layOut(parse);
  }, [parse]);
  useEffect(() => {
    if (latest.current?.parse === parse) return;
    let timer = setTimeout(() => {
      latest.current = layOut(parse);
      timer = setTimeout(() => redraw(parse));
    });
    return () => clearTimeout(timer);
  }, [parse]);
  return latest.current;
}
