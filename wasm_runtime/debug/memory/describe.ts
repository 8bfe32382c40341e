/** Makes the picture of a moment: which calls and variables to show, and what points where. */

import type { PlacedVariable } from '../../compiler/results.ts';
import { formatReal } from '../../run/format.ts';
import type { WasmValue } from '../machine/code.ts';
import type { Moment } from '../machine/moment.ts';
import { unsigned } from '../machine/state.ts';
import { type Activation, Activations, type Binding, type Layout } from './activations.ts';
import { type Cursor, DataDescriber, type Extent, idOf } from './data.ts';
import { type Allowance, abridge, elide } from './elide.ts';
import type { CallPicture, Cell, Datum, Entry, Gap, Picture, Pointer } from './picture.ts';

const CALLS: Allowance = { whole: 7, first: 2, last: 3, more: 4 };
/** Calls that have only wasm locals are drawn smaller. */
const FLAT_CALLS: Allowance = { whole: 12, first: 3, last: 7, more: 6 };
const VARIABLES: Allowance = { whole: 24, first: 12, last: 4, more: 12 };
/** How many calls are shown because the innermost one points into them. */
const CALLS_POINTED_AT = 4;
const SHOWN_STRINGS = 32;
const ZEROS = ['0', '0.0', 'false'];

export function pictureOf(layout: Layout, moment: Moment, opened: readonly string[]): Picture {
  return new Describer(layout, moment, opened).picture();
}

class Describer {
  readonly #layout: Layout;
  readonly #moment: Moment;
  readonly #opened: readonly string[];
  readonly #now: Activations;
  readonly #before: Activations;
  /** How many of the outermost calls were there before. */
  readonly #lasting: number;
  readonly #calls: (Activation | Gap)[];
  readonly #targets: Extent[];
  readonly #data: DataDescriber;

  constructor(layout: Layout, moment: Moment, opened: readonly string[]) {
    this.#layout = layout;
    this.#moment = moment;
    this.#opened = opened;
    this.#now = new Activations(layout, moment.now);
    this.#before = new Activations(layout, moment.before);
    this.#lasting = countLasting(this.#now.all, this.#before.all);
    this.#calls = this.#chooseCalls();
    this.#targets = this.#calls.flatMap((call) => ('kind' in call ? [] : this.#referents(call)));
    this.#data = new DataDescriber(this.#now, {
      upcoming: moment.upcoming,
      targets: this.#targets,
      cursors: this.#cursors(),
      opened,
    });
  }

  picture(): Picture {
    const statics = [...this.#now.bindings(), ...this.#now.bindings(this.#now.all[0])].filter(
      ({ variable }) => variable.home === 'static',
    );
    return {
      isFlat: this.#layout.isFlat,
      statics: this.#entries('static', statics.sort(bySlot)),
      calls: this.#calls.map((call) => ('kind' in call ? call : this.#call(call))),
      strings: [...this.#data.strings.values()]
        .slice(-SHOWN_STRINGS)
        .sort((a, b) => a.address - b.address),
    };
  }

  #chooseCalls(): (Activation | Gap)[] {
    const { all } = this.#now;
    const innermost = all[all.length - 1];
    const pointedAt = this.#referents(innermost).map(
      ({ address }) => this.#now.holderOf(address)?.owner,
    );
    for (let outer = this.#now.enclosing(innermost); outer; outer = this.#now.enclosing(outer)) {
      pointedAt.push(outer);
    }
    const wanted = [...new Set(pointedAt.flatMap((owner) => owner?.index ?? []))];
    const list = {
      name: 'calls',
      length: all.length,
      allowance: this.#layout.isFlat ? FLAT_CALLS : CALLS,
      wanted: wanted.slice(0, CALLS_POINTED_AT),
    };
    let next = 0;
    return elide(list, this.#opened).map((item) => {
      if (typeof item === 'number') return all[next++];
      const hidden = all.slice(next, next + item.count);
      next += item.count;
      const names = new Set(hidden.map(({ routine }) => this.#layout.routines[routine].name));
      return { ...item, of: [...names].join(', ') };
    });
  }

  /** What the call's by-reference parameters stand for. */
  #referents(call: Activation): Extent[] {
    return this.#now
      .bindings(call)
      .filter(({ variable }) => variable.kind === 'reference')
      .map(({ variable, address = 0 }) => ({ address, size: this.#now.sizeOf(variable) }));
  }

  /** The variables that the innermost routine uses as subscripts. */
  #cursors(): Cursor[] {
    const { all, memory } = this.#now;
    const viewer = all[all.length - 1];
    const cursors = new Map<string, Cursor>();
    for (const use of this.#layout.subscripts) {
      if (use.routine !== viewer.routine) continue;
      const array = this.#now.lookUp(this.#layout.variables[use.array], viewer)?.address;
      const index = this.#now.lookUp(this.#layout.variables[use.index], viewer);
      if (array === undefined || !index?.isInScope) continue;
      const { address, local = 0n, variable } = index;
      const value = address === undefined ? BigInt(local) : memory.getBigInt64(address, true);
      cursors.set(`${array} ${variable.name}`, { array, name: variable.name, value });
    }
    return [...cursors.values()];
  }

  #call(call: Activation): CallPicture {
    const { index, frame, link, results } = call;
    const { name, start, end, keepsLink, frameBytes, resultBytes } =
      this.#layout.routines[call.routine];
    const isNew = index >= this.#lasting;
    const bindings = this.#now.bindings(call);
    const locals = bindings.filter(({ local, isInScope }) => local !== undefined && isInScope);
    // An array past the frame's fixed part has its place only while it is in scope.
    const inFrame = bindings.filter(
      ({ variable, isInScope }) =>
        variable.home === 'frame' && (isInScope || variable.offset < frameBytes),
    );
    const copies = bindings.filter(
      ({ variable, address }) => variable.kind === 'parameter' && variable.indirect && address,
    );

    const picture: CallPicture = {
      kind: 'call',
      id: callId(call),
      depth: index + 1,
      routine: name,
      declaration: { start, end },
      line: call.site?.line,
      isNew,
      locals: this.#entries(`locals${index}`, locals),
      passed: copies.map((binding) => this.#copy(binding)),
      hasStatics: bindings.some(({ variable }) => variable.home === 'static'),
    };
    if (frame !== undefined) {
      picture.frame = {
        address: frame,
        entries: this.#entries(`frame${index}`, inFrame.sort(bySlot)),
      };
      if (keepsLink) {
        const datum = { ...this.#link(call, this.#now.word(frame)), address: frame };
        picture.frame.entries.unshift({ ...ours('static link', datum), address: frame, offset: 0 });
      }
    }
    const localNames = call.call.function.locals.map((local) => local.name);
    if (results !== undefined) {
      const id = `results ${index}`;
      const area: Cell = { kind: 'cell', id, text: `${resultBytes} bytes`, changed: false };
      picture.passed.unshift({ ...ours('results', area), type: 'room', address: results });
      const pointer = pointerCell(results, { kind: 'results', target: id, hint: '' }, isNew);
      picture.locals.unshift(ours(localNames[link === undefined ? 0 : 1], pointer));
    }
    // Like any parameter that is copied to the frame, the link is drawn only there.
    const isKept = keepsLink && frame !== undefined && this.#now.word(frame) === link;
    if (link !== undefined && !isKept)
      picture.locals.unshift(ours(localNames[0], this.#link(call, link)));
    return picture;
  }

  #link(call: Activation, address: number): Cell {
    const outer = address === call.link ? this.#now.enclosing(call) : undefined;
    if (!outer) return { kind: 'cell', text: `${address}`, changed: false };
    const hint = this.#layout.routines[outer.routine].name;
    const isNew = call.index >= this.#lasting;
    return pointerCell(address, { kind: 'link', target: callId(outer), hint }, isNew);
  }

  #entries(name: string, bindings: Binding[]): (Entry | Gap)[] {
    const isLong = bindings.length > VARIABLES.whole;
    const wanted = isLong
      ? [...bindings.keys()].filter((index) => this.#matters(bindings[index]))
      : [];
    const list = {
      name,
      length: bindings.length,
      allowance: VARIABLES,
      wanted: wanted.slice(0, VARIABLES.more),
    };
    return abridge(list, this.#opened, (index): Entry => {
      const binding = bindings[index];
      const { variable, slot } = binding;
      return {
        ...this.#heading(variable),
        name: slot === undefined ? (variable.local ?? '') : variable.name,
        address: slot,
        offset: variable.home === 'frame' ? variable.offset : undefined,
        datum: this.#datum(binding),
      };
    });
  }

  /** Whether it has changed, is about to be used, or is pointed at. */
  #matters(binding: Binding): boolean {
    const { slot, local, variable } = binding;
    if (slot === undefined) return !Object.is(local, this.#earlier(binding)?.local);
    const { touched, upcoming } = this.#moment;
    return [...touched, ...upcoming, ...this.#targets].some(
      ({ address }) => slot <= address && address < slot + this.#now.sizeOf(variable),
    );
  }

  #heading({ name, type, start, end }: PlacedVariable): Omit<Entry, 'datum'> {
    return {
      kind: 'entry',
      name,
      type: this.#layout.types[type].name,
      declaration: { start, end },
    };
  }

  /** The copy that stands for an array or record passed by value. */
  #copy(binding: Binding): Entry {
    const { variable, address = 0 } = binding;
    const past = this.#earlier(binding) && this.#before.memory;
    const datum = this.#data.describe(variable.type, address, past);
    return { ...this.#heading(variable), name: `copy for ${variable.name}`, address, datum };
  }

  #datum(binding: Binding): Datum {
    const { variable, isInScope, local, slot, address = 0 } = binding;
    if (!isInScope) return { kind: 'cell', address: slot, text: '', changed: false };
    const earlier = this.#earlier(binding);
    if (variable.indirect) {
      const size = this.#now.sizeOf(variable);
      const isReference = variable.kind === 'reference';
      const pointer: Pointer = {
        kind: isReference ? 'reference' : 'copy',
        target: idOf({ address, size }),
        hint: isReference ? (this.#now.nameOf(address, size) ?? '') : '',
      };
      return { ...pointerCell(address, pointer, address !== earlier?.address), address: slot };
    }
    const datum: Datum =
      local === undefined
        ? this.#data.describe(variable.type, address, earlier && this.#before.memory)
        : {
            kind: 'cell',
            changed: !Object.is(local, earlier?.local),
            ...this.#contentOf(variable, local),
          };
    if (earlier || datum.kind !== 'cell') return datum;
    // A new variable has changed if it has been given a value.
    return { ...datum, changed: variable.kind !== 'local' || !ZEROS.includes(datum.text) };
  }

  #contentOf({ type }: PlacedVariable, value: WasmValue): Pick<Cell, 'text' | 'pointer'> {
    const { kind } = this.#layout.types[type];
    if (kind === 'string') return this.#data.stringAt(unsigned(value));
    if (kind === 'bool') return { text: `${value !== 0n}` };
    return { text: typeof value === 'number' ? formatReal(value) : `${value}` };
  }

  /** The same variable before the last step, if it existed then. At the start nothing is new. */
  #earlier(binding: Binding): Binding | undefined {
    const { variable, owner } = binding;
    if (this.#moment.step === 0 && this.#moment.instruction === 0) return binding;
    if (owner && owner.index >= this.#lasting) return undefined;
    const earlier = this.#before.bind(variable, owner && this.#before.all[owner.index]);
    return earlier?.isInScope ? earlier : undefined;
  }
}

/** A call is the same call if it is of the same routine, and its caller is still at the same place. */
function countLasting(now: Activation[], before: Activation[]): number {
  const firstNew = now.findIndex(
    ({ routine }, index) =>
      before[index]?.routine !== routine ||
      (index > 0 && before[index - 1].call.next !== now[index - 1].call.next),
  );
  return firstNew < 0 ? now.length : firstNew;
}

function callId({ index }: Activation): string {
  return `call ${index}`;
}

function bySlot(a: Binding, b: Binding): number {
  return (a.slot ?? 0) - (b.slot ?? 0);
}

function pointerCell(address: number, pointer: Pointer, changed: boolean): Cell {
  return { kind: 'cell', text: `${address}`, changed, pointer };
}

/** An entry for something that the compiler added. */
function ours(name: string, datum: Datum): Entry {
  return { kind: 'entry', name, type: 'address', datum };
}
