/** What a drawing of an automaton is given, and how much room each part of it takes. */
import { textWidth } from '../drawing/geometry.ts';

/** A `hidden` part keeps its place, so that nothing moves when it appears. */
export type Look = 'current' | 'visited' | 'accepted' | 'abandoned' | 'alarm' | 'faint' | 'hidden';

export interface DrawnState {
  id: number;
  title: string;
  /** With these the state is a box, and without them a circle. */
  lines?: string[];
  /** It has a double outline, and this under it. */
  accepts?: string;
  /** More lies in it or beyond it than is drawn. */
  folded?: boolean;
  look?: Look;
  /** States with one tint have one colour. */
  tint?: number;
}

export interface DrawnEdge {
  from: number;
  to: number;
  label: string;
  look?: Look;
}

export interface Picture {
  states: DrawnState[];
  edges: DrawnEdge[];
}

export const LINE_HEIGHT = 16;
export const BOX_PADDING = 8;

export function smallTextWidth(text: string): number {
  return Math.ceil((textWidth(text) * 10) / 12);
}

export function labelWidthOf({ label }: DrawnEdge): number {
  return Math.ceil(textWidth(label)) + 7;
}

/** Of the circle or the box itself. */
export function sizeOf({ title, lines }: DrawnState): { width: number; height: number } {
  if (!lines) {
    const diameter = Math.max(34, Math.ceil(textWidth(title)) + 16);
    return { width: diameter, height: diameter };
  }
  return {
    width: Math.ceil(Math.max(...[title, ...lines].map(textWidth))) + 2 * BOX_PADDING,
    height: (lines.length + 1) * LINE_HEIGHT + BOX_PADDING,
  };
}

/** The attributes that colour an element. Turning by the golden angle keeps the hues apart. */
export function tinted(tint: number | undefined): object {
  if (tint === undefined) return {};
  return { 'data-tint': true, style: { '--hue': String((225 + tint * 222.5) % 360) } };
}
