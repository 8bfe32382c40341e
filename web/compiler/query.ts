import { effect } from '@preact/signals';
import { useLayoutEffect, useState } from 'preact/hooks';
import { program, revision } from '../state/document.ts';
import { type Answer, ask, type QueryName, type RequestOf } from './client.ts';

export { type Answer, ask };

/** Past this, drawing one answer in the editor and the panels at once would be a long task. */
const LONG_SOURCE_LENGTH = 100_000;

/** Calls `listener` with the answer for each revision, until the returned function is called. */
export function watchQuery<Name extends QueryName>(
  name: Name,
  request: RequestOf<Name> | undefined,
  listener: (answer: Answer<Name>) => void,
): () => void {
  let watching = true;
  const stop = effect(() => {
    if (program.value.language === '') return;
    void ask(name, request).then(async (answer) => {
      if (!answer) return;
      if (answer.source.length > LONG_SOURCE_LENGTH) await new Promise((done) => setTimeout(done));
      if (watching && isCurrent(answer)) listener(answer);
    });
  });
  return () => {
    watching = false;
    stop();
  };
}

/**
 * The compiler's latest answer, for as long as the component is mounted; undefined before the
 * first. While a new answer is on its way the last one stays, so take text from `answer.source` and
 * arguments from `answer.request`. A null `request` asks nothing.
 */
export function useQuery<Name extends QueryName>(
  name: Name,
  request?: RequestOf<Name> | null,
): Answer<Name> | undefined {
  const [answer, setAnswer] = useState<Answer<Name>>();
  useLayoutEffect(
    () => (request === null ? undefined : watchQuery(name, request, setAnswer)),
    [name, JSON.stringify(request)],
  );
  return request === null ? undefined : answer;
}

/** Whether the answer's spans still fit the text in the editor. */
export function isCurrent(answer: { revision: number }): boolean {
  return answer.revision === revision.value;
}
