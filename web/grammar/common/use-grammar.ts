/** The workbench's answers about the grammar in the editor. */
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { GrammarRules } from '../../../wasm_runtime/workbench/grammar.ts';
import type { QueryName, RequestOf } from '../../compiler/client.ts';
import { type Answer, useQuery } from '../../compiler/query.ts';
import { useTogether } from '../../phases/common/use-together.ts';
import { revision } from '../../state/document.ts';

/** A grammar, and the revision of the text that its spans are in. */
export interface Rules extends GrammarRules {
  revision: number;
}

/** An answer names symbols and rules by number, so it comes with the grammar that it is about. */
export interface About<Name extends QueryName> {
  grammar: Rules;
  value: NonNullable<Answer<Name>['value']>;
  request: RequestOf<Name>;
}

export function rulesOf({ value, revision }: Answer<'grammarRules'>): Rules | undefined {
  return value ? { ...value, revision } : undefined;
}

/** The latest answer, which stays until there is a newer one. A null `request` asks nothing. */
export function useAbout<Name extends QueryName>(
  name: Name,
  request?: RequestOf<Name> | null,
): About<Name> | undefined {
  const [rules, answer] = useTogether(useQuery('grammarRules'), useQuery(name, request)) ?? [];
  const grammar = useMemo(() => rules && rulesOf(rules), [rules]);
  const latest = useRef<About<Name>>(undefined);
  return useMemo(() => {
    if (grammar && answer?.value) {
      latest.current = { grammar, value: answer.value, request: answer.request };
    }
    return latest.current;
  }, [grammar, answer]);
}

const PAUSE_MS = 250;

/**
 * False while the user is typing, in the editor or in a box that holds `otherText`. A search waits
 * for this, since the next key would outdate it.
 */
export function useTypingPaused(otherText = ''): boolean {
  const now = `${revision.value} ${otherText}`;
  const [paused, setPaused] = useState(now);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(now), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [now]);
  return paused === now;
}

/** The search for a sentence with two trees. */
export function useAmbiguity(): About<'grammarAmbiguity'> | undefined {
  return useAbout('grammarAmbiguity', useTypingPaused() ? undefined : null);
}
