/** Reads the call stack and the variables out of a replay's memory. */

import { type DebugInfo, FRAME, locationOf, type Site, type VariableInfo } from './info.ts';
import type { Replay } from './replay.ts';
import type { ArrayElement, StackFrame, Variable } from './snapshot.ts';
import { Values } from './values.ts';

const SHOWN_FRAMES = 200;
const NO_ROUTINE = -1;

/** A variable of one activation. `frame` is the address of its owner's frame, if it has an owner. */
interface Binding {
  id: number;
  variable: VariableInfo;
  frame: number;
}

/** The debug information, arranged for look-up. */
export class Symbols {
  readonly info: DebugInfo;
  readonly #sites: Map<number, Site>;
  readonly #owned = new Map<number, number[]>();

  constructor(info: DebugInfo) {
    this.info = info;
    this.#sites = new Map(info.sites.map((site) => [site.address, site]));
    for (const [id, { owner }] of info.variables.entries()) {
      if (!this.#owned.get(owner)?.push(id)) this.#owned.set(owner, [id]);
    }
  }

  siteAt(address: number): Site | undefined {
    return this.#sites.get(address);
  }

  bindings(owner: number, frame: number): Binding[] {
    const ids = this.#owned.get(owner) ?? [];
    return ids.map((id) => ({ id, variable: this.info.variables[id], frame }));
  }
}

/** Frames are numbered from 0, innermost first. */
export class Inspector {
  readonly #symbols: Symbols;
  readonly #info: DebugInfo;
  readonly #replay: Replay;
  readonly #values: Values;

  constructor(symbols: Symbols, replay: Replay) {
    this.#symbols = symbols;
    this.#info = symbols.info;
    this.#replay = replay;
    this.#values = new Values(this.#info.types, replay.memory);
  }

  stack(): StackFrame[] {
    return this.#frames(SHOWN_FRAMES).map((frame) => {
      const owner = this.#word(frame + FRAME.routine);
      const routine = this.#info.routines[owner];
      const parameters = this.#symbols
        .bindings(owner, frame)
        .filter(({ variable }) => isParameter(variable))
        .map((binding) => {
          const { name, type } = binding.variable;
          return `${name} = ${this.#values.text(type, this.#addressOf(binding))}`;
        });
      const location = locationOf(this.#siteOf(frame) ?? routine);
      return { routine: routine.name, parameters: parameters.join(', '), location };
    });
  }

  variables(frameNumber: number): Variable[] {
    const frame = this.#frames(frameNumber + 1)[frameNumber];
    if (frame === undefined) return [];
    const routine = this.#word(frame + FRAME.routine);
    return this.#inScope(frame).map((binding) => {
      const { name, kind, type, owner } = binding.variable;
      const address = this.#addressOf(binding);
      const isEnclosing = owner !== routine && owner !== NO_ROUTINE;
      return {
        id: binding.id,
        name,
        kind,
        type: this.#info.types[type].name,
        ...(isEnclosing && { enclosingRoutine: this.#info.routines[owner].name }),
        ...(kind === 'reference' && { refersTo: this.#targetOf(address, type) }),
        declaration: locationOf(binding.variable),
        value: this.#valuesOf(binding).read(type, address),
      };
    });
  }

  elements(frameNumber: number, id: number, from: number, count: number): ArrayElement[] {
    const frame = this.#frames(frameNumber + 1)[frameNumber];
    const binding = frame && this.#inScope(frame).find((candidate) => candidate.id === id);
    if (!binding) return [];
    const address = this.#addressOf(binding);
    return this.#valuesOf(binding).elements(binding.variable.type, address, from, count);
  }

  #word(address: number): number {
    return this.#replay.memory.getUint32(address, true);
  }

  #siteOf(frame: number, memory = this.#replay.memory): Site | undefined {
    return this.#symbols.siteAt(memory.getUint32(frame + FRAME.site, true));
  }

  #frames(limit: number): number[] {
    const frames: number[] = [];
    for (let frame = this.#replay.topFrame; frame !== 0 && frames.length < limit; ) {
      frames.push(frame);
      frame = this.#word(frame + FRAME.caller);
    }
    return frames;
  }

  /** Follows the static links outwards, and leaves out what inner names hide. */
  #inScope(start: number): Binding[] {
    const site = this.#siteOf(start);
    let candidates: Binding[] = [];
    let frame = start;
    for (let owner = this.#word(start + FRAME.routine); owner !== NO_ROUTINE; ) {
      candidates = candidates.concat(this.#symbols.bindings(owner, frame));
      owner = this.#info.routines[owner].parent;
      if (owner !== NO_ROUTINE) frame = this.#word(frame + FRAME.link);
    }
    const visible = candidates
      .concat(this.#symbols.bindings(NO_ROUTINE, 0))
      .filter(({ variable }) => isVisible(variable, site));
    const innermost = new Map<string, VariableInfo>();
    for (const { variable } of visible) {
      const rival = innermost.get(variable.name);
      if (!rival || rival.visibleStart < variable.visibleStart) {
        innermost.set(variable.name, variable);
      }
    }
    return visible.filter(({ variable }) => innermost.get(variable.name) === variable);
  }

  #addressOf({ variable, frame }: Binding): number {
    const slot = variable.address ?? frame + (variable.offset ?? 0);
    return variable.indirect ? this.#word(slot) : slot;
  }

  /** A variable that did not exist a step ago has not changed, whatever its memory then held. */
  #valuesOf({ variable, frame }: Binding): Values {
    const { past, memory } = this.#replay;
    const existed =
      past !== undefined &&
      (variable.owner === NO_ROUTINE ||
        (this.#word(frame + FRAME.entered) <= past.step &&
          isVisible(variable, this.#siteOf(frame, past.memory))));
    return existed ? new Values(this.#info.types, memory, past.memory) : this.#values;
  }

  /** The variable, or part of one, that has this address and type. */
  #targetOf(address: number, type: number): Variable['refersTo'] {
    const holdsIt = (binding: Binding): boolean => {
      const offset = address - this.#addressOf(binding);
      return offset >= 0 && offset < this.#values.sizeOf(binding.variable.type);
    };
    let target = this.#symbols.bindings(NO_ROUTINE, 0).find(holdsIt);
    for (const frame of this.#frames(Number.POSITIVE_INFINITY)) {
      target ??= this.#symbols
        .bindings(this.#word(frame + FRAME.routine), frame)
        .filter(({ variable }) => variable.kind !== 'reference')
        .find((binding) => isVisible(binding.variable, this.#siteOf(frame)) && holdsIt(binding));
    }
    if (!target) return undefined;
    const { name, owner, type: whole } = target.variable;
    const offset = address - this.#addressOf(target);
    return {
      name: whole === type ? name : name + this.#values.selector(whole, offset),
      ...(owner !== NO_ROUTINE && { routine: this.#info.routines[owner].name }),
    };
  }
}

function isParameter({ kind }: VariableInfo): boolean {
  return kind === 'parameter' || kind === 'reference';
}

function isVisible({ visibleStart, visibleEnd }: VariableInfo, site: Site | undefined): boolean {
  return site !== undefined && visibleStart <= site.scope && site.scope < visibleEnd;
}
