/** Loops that are sure to end. */

import type { Random } from '../random.ts';
import {
  assignment,
  type Block,
  binary,
  type Expression,
  evaluate,
  type Features,
  increase,
  integer,
  place,
  plus,
  type Range,
  type Statement,
  type Variable,
  when,
} from './model.ts';

/** What a wild program has left to spend on calls, and on loops that might not end otherwise. */
export const fuel: Variable = { name: 'fuel', type: 'int', locked: true };
export const hasFuel = binary(place(fuel), '>', integer(0));

interface LoopPlan {
  /** Unless it is locked the body may change it, so the loop spends fuel. */
  counter: Variable;
  range: Range;
  /** The chance that the loop goes a step too far. */
  risk: number;
  makeBody(beforeContinue: Statement[]): Block;
}

/** Counts over a range, up or down. */
export function countingLoop(random: Random, features: Features, plan: LoopPlan): Statement[] {
  const { counter, range, risk } = plan;
  const direction = random.pick([1, 1, -1]);
  const [first, last] = direction > 0 ? [range.low, range.high] : [range.high, range.low];
  const limit = last + (random.chance(risk) ? direction : 0);
  const [before, beyond] = direction > 0 ? ['<', '>'] : ['>', '<'];
  const test = (operator: string, bound: number): Expression =>
    binary(place(counter), operator, integer(bound));

  const start = assignment(place(counter), integer(first));
  const step = assignment(place(counter), plus(counter, direction * random.pick([1, 1, 1, 2])));
  let condition = random.chance(0.5) ? test(`${before}=`, limit) : test(before, limit + direction);
  const kind = random.pick(features.loops);
  const steps = kind === 'for' ? [] : [evaluate(step)];
  const body = plan.makeBody(steps);
  body.statements.push(...steps);
  if (!counter.locked) {
    body.statements.unshift(increase(fuel, -1));
    const isSpent = binary(place(fuel), '<=', integer(0));
    if (features.maxBreak > 0) body.statements.unshift(when(isSpent, { kind: 'break', loops: 1 }));
    else condition = binary(condition, '&&', hasFuel);
  }

  if (kind === 'for') return [{ kind, start, condition, step, body }];
  if (kind === 'while') return [evaluate(start), { kind, condition, body }];
  return [evaluate(start), { kind, body, until: test(beyond, limit) }];
}
