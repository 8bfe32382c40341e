/** Makes the Machine view of a moment. */

import type { Listing, Span } from '../../compiler/results.ts';
import { Activations, type Layout } from '../memory/activations.ts';
import { FUNCTION_END, type Instruction, MARK, type ModuleCode } from './code.ts';
import { explain, noteOn, textOf } from './explain.ts';
import type { Access } from './interpreter.ts';
import type { Moment } from './moment.ts';
import { isMarkLine } from './reader.ts';
import { type Call, innermost } from './state.ts';
import type { MachineView, ShownAccess, ShownOperand } from './view.ts';

const SHOWN_CALLS = 4;
const SHOWN_LINES = 2000;
const SHOWN_BYTES = 8;

/** A module, with the listing that it was read from. */
export interface Listed {
  code: ModuleCode;
  listing: Listing;
  lines: string[];
}

export function show(module: Listed, layout: Layout, moment: Moment): MachineView {
  const { now, last, next } = moment;
  const call = innermost(now);
  const activations = new Activations(layout, now);
  const nameOf = ({ address, size }: Access): string | undefined =>
    activations.nameOf(address, size);
  // The last instruction may have been a call or a return, and so in another function.
  const lastHere = last?.depth === now.calls.length ? last.instruction : undefined;
  const hasEntered = last !== undefined && last.depth < now.calls.length;
  const sets = (family: string, index: number): boolean =>
    lastHere?.index === index && new RegExp(`^${family}\\.(set|tee)`).test(lastHere.op);

  function showAccess(access: Access, when: ShownAccess['when']): ShownAccess {
    const { isWrite, address, size, value } = access;
    const bytes = new Uint8Array(now.memory.buffer).subarray(
      address,
      address + Math.min(size, SHOWN_BYTES),
    );
    const text = value === undefined ? undefined : textOf(value);
    return { isWrite, address, size, name: nameOf(access), value: text, bytes: [...bytes], when };
  }

  const coming = call.function.body.find(({ op }, index) => index >= call.next && op !== MARK);
  return {
    instruction: moment.instruction,
    length: moment.length,
    calls: now.calls.slice(-SHOWN_CALLS).map((each) => each.function.name),
    depth: now.calls.length,
    ...excerpt(module, call, coming?.line ?? call.function.line),
    next: next && { text: instructionText(next.instruction), meaning: explain(next, nameOf) },
    operands: showOperands(module.listing, call, moment),
    waiting: now.calls.slice(0, -1).reduce((sum, { operands }) => sum + operands.length, 0),
    locals: call.function.locals.map(({ name, type }, index) => ({
      name,
      type,
      text: textOf(call.locals[index]),
      changed: hasEntered ? index < call.function.parameterCount : sets('local', index),
    })),
    globals: module.code.globals.map(({ name }, index) => ({
      name,
      type: 'i32',
      text: textOf(now.globals[index]),
      changed: sets('global', index),
    })),
    accesses: [
      ...moment.touched.map((access) =>
        showAccess(access, last?.accesses.includes(access) ? 'last' : 'earlier'),
      ),
      ...(next?.accesses ?? []).map((access) => showAccess(access, 'next')),
    ],
  };
}

function instructionText({ op, argument }: Instruction): string {
  return op === FUNCTION_END ? 'the end of the function' : `${op} ${argument}`.trim();
}

function showOperands(listing: Listing, { operands }: Call, moment: Moment): ShownOperand[] {
  const { last, next, now } = moment;
  const hasReturned = last !== undefined && last.depth > now.calls.length && last.popped.length > 0;
  const hasPushed = hasReturned || last?.pushed !== undefined;
  return operands.map(({ value, from }, index) => {
    const note = noteOn(from);
    const source = note ? undefined : expressionOf(listing, from);
    return {
      type: from.gives ?? 'i32',
      text: textOf(value),
      changed: hasPushed && index === operands.length - 1,
      isTaken: index >= operands.length - (next?.instruction.takes ?? 0),
      note: source ? undefined : (note ?? from.comment),
      source,
    };
  });
}

/** The expression whose value `from` pushes. The steps on the way to that value share its span. */
function expressionOf({ start, end }: Listing, { line, usedBy }: Instruction): Span | undefined {
  const user = usedBy?.instruction.line;
  const isLastOfSpan =
    user !== undefined && (start[user] !== start[line] || end[user] !== end[line]);
  return isLastOfSpan && start[line] >= 0 ? { start: start[line], end: end[line] } : undefined;
}

/** The lines of the call's function without the marks, and where `current` is among them. */
function excerpt(
  { listing, lines }: Listed,
  call: Call,
  current: number,
): Pick<MachineView, 'listing' | 'line'> {
  const { line: heading, body, routine } = call.function;
  // A function of the library has a comment above it that says what it is for.
  const top = routine === undefined && lines[heading - 1].includes(';;') ? heading - 1 : heading;
  const first = current - ((current - top) % SHOWN_LINES);
  const count = Math.min(SHOWN_LINES, body[body.length - 1].line + 1 - first);
  const shown = Array.from({ length: count }, (_, index) => first + index).filter(
    (line) => !isMarkLine(lines[line]),
  );
  return {
    listing: {
      text: shown.map((line) => `${lines[line].slice(2)}\n`).join(''),
      start: Int32Array.from(shown, (line) => listing.start[line]),
      end: Int32Array.from(shown, (line) => listing.end[line]),
    },
    line: shown.indexOf(current),
  };
}
