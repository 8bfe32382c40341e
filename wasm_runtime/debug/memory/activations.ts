/** Finds the program's calls and variables in a state of the machine. */

import type { MarkedListing, PlacedRoutine, PlacedVariable } from '../../compiler/results.ts';
import type { DebugInfo, Site, TypeInfo } from '../info.ts';
import type { WasmValue } from '../machine/code.ts';
import { type Call, type State, siteOf, unsigned } from '../machine/state.ts';
import { Values } from '../values.ts';

export const NO_ROUTINE = -1;

/** Where the compiler put everything in the unoptimised module. */
export class Layout {
  readonly types: TypeInfo[];
  readonly sites: Site[];
  readonly routines: PlacedRoutine[];
  readonly variables: PlacedVariable[];
  readonly subscripts: MarkedListing['subscripts'];
  /** Each routine's variables, and under NO_ROUTINE the globals. */
  readonly owned = new Map<number, PlacedVariable[]>();
  /** No routine has a frame, and nothing is a pointer. */
  readonly isFlat: boolean;

  /** Types and sites are the same in every build, so they come from the debugger's. */
  constructor({ routines, variables, subscripts }: MarkedListing, { types, sites }: DebugInfo) {
    this.types = types;
    this.sites = sites;
    this.routines = routines;
    this.variables = variables;
    this.subscripts = subscripts;
    const holdsString = (type: TypeInfo): boolean =>
      type.kind === 'array' ? holdsString(types[type.element]) : type.kind === 'string';
    this.isFlat =
      routines.every(({ hasFrame, resultBytes }) => !hasFrame && resultBytes === 0) &&
      variables.every(({ indirect, type }) => !indirect && !holdsString(types[type]));
    for (const variable of variables) {
      const { kind, owner, home } = variable;
      // A part's temporaries are its working copies of the program's variables.
      if (home === 'none' || (kind === 'temporary' && !routines[owner].isPart)) continue;
      if (!this.owned.get(owner)?.push(variable)) this.owned.set(owner, [variable]);
    }
  }
}

/** A call of one of the program's routines. */
export interface Activation {
  /** The outermost is 0. */
  index: number;
  routine: number;
  call: Call;
  /** The statement that it is at. There is none while it sets up its frame. */
  site?: Site;
  /** The values of `$link`, `$results` and `$frame`, if it has them. */
  link?: number;
  results?: number;
  frame?: number;
}

/** A variable of one activation, or a global. */
export interface Binding {
  variable: PlacedVariable;
  owner?: Activation;
  isInScope: boolean;
  /** Its slot is a wasm local with this value, or else is at this address. */
  local?: WasmValue;
  slot?: number;
  /** Where its value is, if that is in memory. A reference's value is not in its slot. */
  address?: number;
}

export class Activations {
  readonly layout: Layout;
  readonly memory: DataView;
  readonly values: Values;
  /** Outermost first. */
  readonly all: Activation[] = [];
  #residents: Binding[] | undefined;

  constructor(layout: Layout, { calls, memory }: State) {
    this.layout = layout;
    this.memory = memory;
    this.values = new Values(layout.types, memory);
    for (const call of calls) {
      if (call.function.routine !== undefined) this.#add(call, call.function.routine);
    }
    // A routine that has been split is at the statement that its innermost part is at.
    for (const { index, routine, site } of this.all.toReversed()) {
      if (layout.routines[routine].isPart && site) this.all[index - 1].site = site;
    }
  }

  #add(call: Call, routine: number): void {
    const { takesLink, resultBytes, hasFrame } = this.layout.routines[routine];
    const { locals } = call;
    this.all.push({
      index: this.all.length,
      routine,
      call,
      site: this.layout.sites[siteOf(call)],
      link: takesLink ? unsigned(locals[0]) : undefined,
      results: resultBytes > 0 ? unsigned(locals[takesLink ? 1 : 0]) : undefined,
      // `$frame` is the first local after the parameters, and is 0 until the frame is made.
      frame: (hasFrame && unsigned(locals[call.function.parameterCount])) || undefined,
    });
  }

  /** The variables of an activation, or without one the globals. */
  bindings(owner?: Activation): Binding[] {
    const variables = this.layout.owned.get(owner?.routine ?? NO_ROUTINE) ?? [];
    return variables.flatMap((variable) => this.bind(variable, owner) ?? []);
  }

  /** Nothing if the variable has no slot yet. */
  bind(variable: PlacedVariable, owner?: Activation): Binding | undefined {
    const { home, offset, indirect } = variable;
    const isInScope = !owner || isVisible(variable, owner.site);
    if (home === 'local') {
      const { locals } = owner?.call.function ?? { locals: [] };
      const local = owner?.call.locals[locals.findIndex(({ name }) => name === variable.local)];
      if (local === undefined) return undefined;
      return { variable, owner, isInScope, local, address: indirect ? unsigned(local) : undefined };
    }
    const base = home === 'static' ? 0 : owner?.frame;
    if (base === undefined) return undefined;
    const slot = base + offset;
    const address = indirect ? this.word(slot) : slot;
    // An array is in scope a little before its declaration has made the memory grow.
    const fits = address + this.sizeOf(variable) <= this.memory.byteLength;
    return { variable, owner, isInScope: isInScope && fits, slot, address };
  }

  /** The variable as `viewer` sees it: its own, a global, or that of a routine around it. */
  lookUp(variable: PlacedVariable, viewer: Activation): Binding | undefined {
    if (variable.owner === NO_ROUTINE) return this.bind(variable);
    // No language passes routines as values, so the latest call of the owner is the one in scope.
    const owner = this.all.findLast(
      ({ index, routine }) => index <= viewer.index && routine === variable.owner,
    );
    return owner && this.bind(variable, owner);
  }

  /** The activation whose frame the static link points at. */
  enclosing({ index, routine, link }: Activation): Activation | undefined {
    if (link === undefined) return undefined;
    const { parent } = this.layout.routines[routine];
    return this.all.findLast(
      (outer) => outer.index < index && outer.routine === parent && outer.frame === link,
    );
  }

  /** The variable in memory that the address lies in. */
  holderOf(address: number): Binding | undefined {
    this.#residents ??= [undefined, ...this.all]
      .flatMap((owner) => this.bindings(owner))
      .filter(({ variable, isInScope }) => isInScope && variable.kind !== 'reference');
    return this.#residents.find(
      ({ variable, address: start }) =>
        start !== undefined && start <= address && address < start + this.sizeOf(variable),
    );
  }

  /** What the program calls those bytes: "a" or "a[3]". */
  nameOf(address: number, size: number): string | undefined {
    const holder = this.holderOf(address);
    if (holder?.address === undefined) return undefined;
    const { name, type } = holder.variable;
    const isWhole = size >= this.sizeOf(holder.variable);
    return isWhole ? name : name + this.values.selector(type, address - holder.address);
  }

  sizeOf({ type }: PlacedVariable): number {
    return this.layout.types[type].size;
  }

  /** 0 beyond the memory, where a slot that is not yet set may point. */
  word(address: number): number {
    return address + 4 <= this.memory.byteLength ? this.memory.getUint32(address, true) : 0;
  }
}

function isVisible(variable: PlacedVariable, site: Site | undefined): boolean {
  const { kind, visibleStart, visibleEnd } = variable;
  if (kind !== 'local') return true;
  return site !== undefined && visibleStart <= site.scope && site.scope < visibleEnd;
}
