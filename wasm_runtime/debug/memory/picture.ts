/** What the Memory view draws. It is plain data, and small however large the run. */

import type { Span } from '../../compiler/results.ts';

/** Things that are left out. Passing `opens` back asks for the next few of them. */
export interface Gap {
  kind: 'gap';
  count: number;
  opens: string;
  /** For calls: the routines that they are calls of. */
  of?: string;
}

export interface Pointer {
  kind: 'link' | 'reference' | 'string' | 'copy' | 'results';
  /** The `id` of what it points at, which may have been left out. */
  target: string;
  /** That in a word: "a[3]", or a string's text. */
  hint: string;
}

interface Located {
  /** What pointers know it by. A wasm local has neither this nor an address. */
  id?: string;
  address?: number;
}

export interface Cell extends Located {
  kind: 'cell';
  /** Empty while its variable is out of scope. A pointer's is its address. */
  text: string;
  changed: boolean;
  /** For an element or field that the coming step reads or writes. */
  use?: 'read' | 'write';
  pointer?: Pointer;
}

export interface Element {
  kind: 'element';
  subscript: string;
  /** The variables in scope that subscript this array and now name this element. */
  cursors: string[];
  datum: Datum;
}

/** One dimension of an array. The elements of any but the last are rows again. */
export interface Row extends Located {
  kind: 'row';
  elements: (Element | Gap)[];
}

export interface Field {
  kind: 'field';
  name: string;
  offset: number;
  size: number;
  /** For a union's member: whether the tag names it. */
  isLive?: boolean;
  datum: Datum;
}

export interface Group extends Located {
  kind: 'record' | 'union';
  size: number;
  fields: (Field | Gap)[];
  /** The bytes that a small union's members share. */
  bytes?: number[];
}

export type Datum = Cell | Row | Group;

/** A variable, or something of the compiler's such as a static link. */
export interface Entry {
  kind: 'entry';
  name: string;
  type: string;
  /** Of its slot. Absent for a wasm local. */
  address?: number;
  /** From the start of its frame, if it is in one. */
  offset?: number;
  declaration?: Span;
  datum: Datum;
}

export interface CallPicture {
  kind: 'call';
  /** What static links know its frame by. */
  id: string;
  /** The outermost call is 1. */
  depth: number;
  routine: string;
  declaration: Span;
  /** The line that it is at. */
  line?: number;
  /** The last step made it. */
  isNew: boolean;
  locals: (Entry | Gap)[];
  /** What its caller put on the stack for it: room for results, and copies of arguments. */
  passed: (Entry | Gap)[];
  frame?: { address: number; entries: (Entry | Gap)[] };
  /** It runs only once, so what it keeps in memory is in the static area. */
  hasStatics: boolean;
}

export interface StringPicture {
  id: string;
  address: number;
  length: number;
  /** In quotes, and cut short if long. */
  text: string;
}

export interface Picture {
  /** No call in this program can have a frame or a pointer, so there is no stack and no arrow. */
  isFlat: boolean;
  statics: (Entry | Gap)[];
  /** Those that are pointed at, by address. */
  strings: StringPicture[];
  /** Outermost first. */
  calls: (CallPicture | Gap)[];
  /** Absent if the program needs no stack. */
  stackTop?: number;
}
