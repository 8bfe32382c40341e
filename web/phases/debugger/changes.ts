/**
 * A snapshot marks what its last step changed. After a move of many steps, such as Step over, the
 * user wants all that has changed since the place where the run last stood.
 */
import type { Scalar, Snapshot, Value, Variable } from '../../../wasm_runtime/debug/snapshot.ts';

/** A place where the run stood. */
export interface Stop {
  snapshot: Snapshot;
  /** The variables of its innermost calls, in the order of `snapshot.stack`. */
  frames: Variable[][];
}

function markScalars<T extends Scalar>(now: T[], before: Scalar[]): T[] {
  return now.map((scalar, index) =>
    scalar.text === before[index].text ? scalar : { ...scalar, changed: true },
  );
}

/** Of an array, only the elements that snapshots hold can be compared. */
function markValue(now: Value, before: Value): Value {
  if (now.kind === 'scalar' && before.kind === 'scalar') return markScalars([now], [before])[0];
  if (now.kind === 'record' && before.kind === 'record') {
    const fields = markScalars(now.fields, before.fields);
    return { ...now, fields, changed: fields.some(({ changed }) => changed) };
  }
  if (now.kind === 'array' && before.kind === 'array') {
    const elements = markScalars(now.elements, before.elements);
    const firstChanged = elements.findIndex(({ changed }) => changed);
    return firstChanged < 0 ? now : { ...now, elements, firstChanged, changed: true };
  }
  return now;
}

/** `variables` are those of the call that is `depth` deep. Only globals carry over between calls. */
export function markVariables(variables: Variable[], depth: number, since: Stop): Variable[] {
  const globals = since.frames.flat().filter(({ kind }) => kind === 'global');
  const own = since.frames[since.snapshot.depth - depth] ?? [];
  const earlier = new Map([...globals, ...own].map(({ id, value }) => [id, value]));
  return variables.map((variable) => {
    const before = earlier.get(variable.id);
    return before ? { ...variable, value: markValue(variable.value, before) } : variable;
  });
}

function markText<T extends { earlier: string; latest: string }>(now: T, before: T): T {
  const earlier = before.earlier + before.latest;
  // Long text is cut at its start, and then the two no longer line up.
  if (!now.earlier.startsWith(earlier)) return now;
  return { ...now, earlier, latest: now.earlier.slice(earlier.length) + now.latest };
}

export function markSnapshot(snapshot: Snapshot, since: Stop): Snapshot {
  return {
    ...snapshot,
    variables: markVariables(snapshot.variables, snapshot.depth, since),
    input: markText(snapshot.input, since.snapshot.input),
    output: markText(snapshot.output, since.snapshot.output),
  };
}
