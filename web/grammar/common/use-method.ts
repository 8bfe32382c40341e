import type { Method, MethodVerdict } from '../../../wasm_runtime/workbench/grammar.ts';
import { useQuery } from '../../compiler/query.ts';
import { chosenMethod } from './positions.ts';

/** Each is undefined until it has come. That of LR(1) can come much later than the rest. */
export type Verdicts = Record<Method, MethodVerdict | undefined>;

function useVerdict(method: Method): MethodVerdict | undefined {
  return useQuery('grammarMethod', { method })?.value ?? undefined;
}

export function useVerdicts(): Verdicts {
  return {
    ll1: useVerdict('ll1'),
    lr0: useVerdict('lr0'),
    slr1: useVerdict('slr1'),
    lalr1: useVerdict('lalr1'),
    lr1: useVerdict('lr1'),
  };
}

/**
 * The user's method, if it is among `offered`. Otherwise the first of `usual` that fits or fails,
 * as `wanted` says, or else the last of them. Undefined while that cannot yet be told.
 */
export function methodAmong<Offered extends Method>(
  offered: readonly Offered[],
  verdicts: Verdicts,
  usual: Offered[],
  wanted: 'fits' | 'fails' = 'fits',
): Offered | undefined {
  const chosen = offered.find((method) => method === chosenMethod.value.name);
  if (chosen || usual.some((method) => !verdicts[method])) return chosen;
  return usual.find((method) => verdicts[method]?.fits === (wanted === 'fits')) ?? usual.at(-1);
}
