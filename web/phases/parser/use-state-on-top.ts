import { useLayoutEffect, useState } from 'preact/hooks';
import type { ParserState } from '../../../wasm_runtime/compiler/results.ts';
import type { Parse } from './parse.ts';

export interface StateOnTop extends ParserState {
  entry: number;
}

/** The state with `entry` on top. Until it comes, the last one of this parse stays. */
export function useStateOnTop(parse: Parse, entry: number | undefined): StateOnTop | undefined {
  const [known, setKnown] = useState<{ parse: Parse; state: StateOnTop }>();
  useLayoutEffect(() => {
    if (entry === undefined) return;
    let isWanted = true;
    void parse.stateOf(entry).then((state) => {
      if (state && isWanted) setKnown({ parse, state: { ...state, entry } });
    });
    return () => {
      isWanted = false;
    };
  }, [parse, entry]);
  return known?.parse === parse ? known.state : undefined;
}
