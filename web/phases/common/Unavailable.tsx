import { CircleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';

/** Stands in for a phase that comes after checking: `answer` has not come, or its value is null. */
export function Unavailable({ answer, what }: { answer: unknown; what: string }): VNode {
  if (!answer) return <Loading />;
  return (
    <EmptyState icon={CircleAlert} title="The program has errors">
      Mend them, and {what} will appear here.
    </EmptyState>
  );
}
