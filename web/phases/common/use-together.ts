import { useRef } from 'preact/hooks';

type Arrived<Answers> = { [Index in keyof Answers]: NonNullable<Answers[Index]> };

/** The latest set of answers that are all about one revision. Answers come one at a time. */
export function useTogether<Answers extends ({ revision: number } | undefined)[]>(
  ...answers: Answers
): Arrived<Answers> | undefined {
  const latest = useRef<Arrived<Answers>>(undefined);
  if (answers.every((answer) => answer && answer.revision === answers[0]?.revision)) {
    latest.current = answers as Arrived<Answers>;
  }
  return latest.current;
}
