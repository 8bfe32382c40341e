import type { Program } from '../../wasm_runtime/compiler/results.ts';

/** The most characters that an edit may span and still leave a program costing about the same. */
const SMALL_EDIT = 80;

/** Whether the two texts are the same but for one short stretch. */
function isSmallEdit(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  const agreeIn = (start: number, end: number): boolean =>
    end <= shorter && before.slice(start, end) === after.slice(start, end);
  // Long strides first, since `===` compares strings far faster than a loop can.
  for (const stride of [1000, 30, 1]) {
    while (agreeIn(head, head + stride)) head += stride;
  }
  const tail = Math.max(before.length, after.length) - head - SMALL_EDIT;
  return tail <= 0 || (head + tail <= shorter && before.slice(-tail) === after.slice(-tail));
}

/** Guesses how long a question will take, from how long it took about nearly the same program. */
export class Forecast {
  readonly #latest = new Map<string, { program: Program; ms: number }>();

  note(question: string, program: Program, ms: number): void {
    this.#latest.set(question, { program, ms });
  }

  /** In milliseconds; infinite if there is nothing to go by. */
  costOf(question: string, { language, source }: Program): number {
    const latest = this.#latest.get(question);
    const applies =
      latest?.program.language === language && isSmallEdit(latest.program.source, source);
    return applies ? latest.ms : Number.POSITIVE_INFINITY;
  }
}
