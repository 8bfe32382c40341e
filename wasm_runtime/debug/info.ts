/** The custom section `glassbox.debug`, which core/backend/emit/sections.cpp writes. */

import type { Location } from '../compiler/results.ts';

interface SizedType {
  name: string;
  /** In bytes. The compiler lays every type out; nothing here works out a size or an offset. */
  size: number;
}

export interface ScalarType extends SizedType {
  kind: 'int' | 'real' | 'bool' | 'string';
}

/** Its elements follow one another with no gaps, row by row. */
export interface ArrayType extends SizedType {
  kind: 'array';
  element: number;
  dimensions: { low: string; length: number }[];
}

export interface FieldInfo {
  name: string;
  type: number;
  /** In bytes from the start of the record or union. */
  offset: number;
}

export interface RecordType extends SizedType {
  kind: 'record';
  fields: FieldInfo[];
  /** If a field is a union, the index of the field whose value n makes its nth member live. */
  tag?: number;
}

export interface UnionType extends SizedType {
  kind: 'union';
  fields: FieldInfo[];
}

export type TypeInfo = ScalarType | ArrayType | RecordType | UnionType;

export interface RoutineInfo extends Location {
  name: string;
  /** -1 at the outermost level. */
  parent: number;
}

export interface VariableInfo extends Location {
  name: string;
  kind: 'global' | 'local' | 'parameter' | 'reference';
  type: number;
  /** A routine, or -1. */
  owner: number;
  /** Its slot is at `address`, or failing that at `offset` in its owner's frame. */
  address?: number;
  offset?: number;
  /** The slot holds the address of the value. */
  indirect: boolean;
  visibleStart: number;
  visibleEnd: number;
}

/** A place where a step can start. */
export interface Site extends Location {
  address: number;
  /** The offset in the text that decides which names are in scope. */
  scope: number;
}

/** Numbers that refer to types and routines index these lists. */
export interface DebugInfo {
  firstFrame: number;
  types: TypeInfo[];
  routines: RoutineInfo[];
  variables: VariableInfo[];
  sites: Site[];
}

/** The offsets of the 32-bit words at a site's address, and of those that start a frame. */
export const SITE = { count: 0, breakpoint: 4 };
export const FRAME = { link: 0, caller: 4, routine: 8, site: 12, entered: 16 };

export function readDebugInfo(module: WebAssembly.Module): DebugInfo {
  const [section] = WebAssembly.Module.customSections(module, 'glassbox.debug');
  if (!section) throw new Error('this module was not built for debugging');
  return JSON.parse(new TextDecoder().decode(section));
}

export function locationOf({ start, end, line, column }: Location): Location {
  return { start, end, line, column };
}
