import { CircleAlert, Regex } from 'lucide-preact';
import type { VNode } from 'preact';
import { lettered } from '../../wasm_runtime/workbench/automata.ts';
import type { Automaton, Form, PatternList } from '../../wasm_runtime/workbench/patterns.ts';
import { useQuery } from '../compiler/query.ts';
import { EmptyState, Loading } from '../controls/EmptyState.tsx';
import { Message } from '../controls/Message.tsx';
import type { DrawnState } from '../phases/automaton/picture.ts';
import { clamp } from '../phases/common/numbers.ts';
import { label } from '../phases/common/text.ts';
import './patterns.css';

/** The DFA's states have letters, so that they are not taken for the NFA's that they hold. */
export function titleOf(form: Form, id: number): string {
  return form === 'dfa' ? lettered(id) : String(id);
}

export function stateOf(
  form: Form,
  { states }: Automaton,
  { patterns, cuts }: PatternList,
  id: number,
): Omit<DrawnState, 'id'> {
  const name = patterns[states[id].accepts]?.name;
  return { title: titleOf(form, id), accepts: name && (cuts ? label(name, 20) : '') };
}

export function stepWithin(chosen: number, last: number): number {
  return chosen < 0 ? last : clamp(chosen, 0, last);
}

/** Stands in for an automaton that there is not, and says why. */
export function NoAutomaton(): VNode {
  const verdict = useQuery('patternsVerdict');
  if (!verdict) return <Loading />;
  const error = verdict.value.diagnostics.find(({ severity }) => severity === 'error');
  if (!error) {
    return (
      <EmptyState icon={Regex} title="There is no pattern yet">
        <Message text="Write a regular expression such as `(a|b)*abb`, or tokens one to a line, such as `NUM = [0-9]+`." />
      </EmptyState>
    );
  }
  const title = error.code === 'too-many-states' ? 'Too large to build' : 'A pattern has an error';
  return (
    <EmptyState icon={CircleAlert} title={title}>
      Line {error.location.line}: <Message text={error.message} />.
    </EmptyState>
  );
}
