/** What a share link holds, and its form as JSON. docs/links.md is the reference. */

import type { OptimisationLevel } from '../compiler/results.ts';

export interface ExerciseCase {
  name: string;
  input: string;
  expected: string;
}

/** What an exercise asks of a grammar. */
export interface GrammarGoal {
  /** A grammar of the language that the answer must derive. */
  language: string;
  /** The method that must parse it, such as "ll1", or empty. Possibly one that is not known. */
  method: string;
}

export interface Exercise {
  task: string;
  cases: ExerciseCase[];
  /** In place of cases, for a grammar. */
  goal?: GrammarGoal;
}

export type PanelState = Record<string, string | number | boolean>;

export interface LinkContent {
  /** Possibly one that this release does not know. */
  language: string;
  source: string;
  input: string;
  strict: boolean;
  level: OptimisationLevel;
  /** The names of the open panels, slot by slot; empty for the usual ones. Some may be unknown. */
  panels: string[];
  /** Positions, by panel name. Anyone can write a link, so a panel must check what it finds here. */
  panelState: Record<string, PanelState>;
  exercise?: Exercise;
}

/** By position, since names would add a tenth to a typical link. */
export function toFields(content: LinkContent): unknown[] {
  const { language, source, input, strict, level, panels, panelState, exercise } = content;
  const fields: unknown[] = [language, source, input, Number(strict), level, panels];
  if (exercise || Object.keys(panelState).length > 0) fields.push(panelState);
  if (exercise) {
    const cases = exercise.cases.map((each) => [each.name, each.input, each.expected]);
    const { task, goal } = exercise;
    fields.push(goal ? [task, cases, [goal.language, goal.method]] : [task, cases]);
  }
  return fields;
}

/** Undefined when the value does not have the shape that `toFields` gives. */
export function fromFields(fields: unknown): LinkContent | undefined {
  if (!Array.isArray(fields)) return undefined;
  const [language, source, input, strict, level, panels, panelState = {}, exerciseFields] = fields;
  const isValid =
    isStrings([language, source, input]) &&
    (strict === 0 || strict === 1) &&
    (level === 0 || level === 2) &&
    isStrings(panels) &&
    isMapOf(panelState, (state) => isMapOf(state, isScalar));
  if (!isValid) return undefined;

  const content = { language, source, input, strict: strict === 1, level, panels, panelState };
  if (exerciseFields === undefined) return content;
  const exercise = exerciseFrom(exerciseFields);
  return exercise && { ...content, exercise };
}

function exerciseFrom(fields: unknown): Exercise | undefined {
  if (!Array.isArray(fields)) return undefined;
  const [task, cases, goal] = fields;
  if (typeof task !== 'string' || !Array.isArray(cases) || !cases.every(isCase)) return undefined;
  const exercise = {
    task,
    cases: cases.map(([name, input, expected]) => ({ name, input, expected })),
  };
  const hasGoal = isStrings(goal) && goal.length >= 2;
  return hasGoal ? { ...exercise, goal: { language: goal[0], method: goal[1] } } : exercise;
}

function isCase(value: unknown): value is [string, string, string] {
  return isStrings(value) && value.length === 3;
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function isMapOf(value: unknown, isMember: (member: unknown) => boolean): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return !Object.hasOwn(value, '__proto__') && Object.values(value).every(isMember);
}
