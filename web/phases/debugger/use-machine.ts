import { useLayoutEffect, useState } from 'preact/hooks';
import type { Engine } from './protocol.ts';
import { loadMachine, type Paused } from './session.ts';

/** What the machine tells about the place where the run is paused. The last answer stays until the next comes. */
export function useMachine<Method extends 'picture' | 'machineView'>(
  { engine, snapshot }: Paused,
  method: Method,
  ...args: Parameters<Engine[Method]>
): ReturnType<Engine[Method]> | undefined {
  const [answer, setAnswer] = useState<ReturnType<Engine[Method]>>();
  useLayoutEffect(() => {
    let isWanted = true;
    void loadMachine(engine).then(async (isLoaded) => {
      // Answers come in the order asked, so a late one never replaces a newer.
      if (isLoaded && isWanted) setAnswer(await engine.call(method, ...args));
    });
    return () => {
      isWanted = false;
    };
  }, [engine, snapshot, JSON.stringify(args)]);
  return answer;
}
