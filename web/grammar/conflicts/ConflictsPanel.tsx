import './conflicts.css';
import { CircleCheck } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Method, methodNames, methods } from '../../../wasm_runtime/workbench/grammar.ts';
import { Button } from '../../controls/Button.tsx';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { countOf } from '../../phases/common/text.ts';
import { MethodPicker, Refusal, verdictText } from '../common/MethodPicker.tsx';
import { useAbout } from '../common/use-grammar.ts';
import { methodAmong, useVerdicts } from '../common/use-method.ts';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { AmbiguityLine } from './AmbiguityLine.tsx';
import { ConflictCard } from './ConflictCard.tsx';

/** The list is redrawn at each keystroke, and one mend often removes many conflicts. */
const FIRST_FEW = 20;

function ConflictList({ method, total }: { method: Method; total: number }): VNode {
  const [count, setCount] = useState(FIRST_FEW);
  const conflicts = useAbout('grammarConflicts', { method, count });
  const offers = useAbout('grammarRewrites')?.value.filter(({ applies }) => applies);
  if (!conflicts) return <Loading />;
  return (
    <div class="grammar-page">
      <AmbiguityLine />
      <ul class="grammar-cards grammar-conflicts" aria-label={`${methodNames[method]} conflicts`}>
        {conflicts.value.map((conflict, index) => (
          <ConflictCard
            key={index}
            grammar={conflicts.grammar}
            method={method}
            conflict={conflict}
            remedyTitle={offers?.find(({ rewrite }) => rewrite === conflict.remedy)?.title}
          />
        ))}
      </ul>
      {count < total && (
        <Button variant="quiet" onClick={() => setCount(3 * count)}>
          Show more of the {countOf(total, 'conflict')}
        </Button>
      )}
    </div>
  );
}

function Conflicts(): VNode {
  const verdicts = useVerdicts();
  const method = methodAmong(methods, verdicts, ['lalr1', 'slr1', 'll1'], 'fails');
  const verdict = method && verdicts[method];

  function body(): VNode {
    if (!method || !verdict) return <Loading />;
    if (verdict.fits === null) return <Refusal method={method} verdict={verdict} />;
    if (!verdict.fits) {
      return <ConflictList key={method} method={method} total={verdict.conflictCount} />;
    }
    return (
      <EmptyState icon={CircleCheck} title={`No ${methodNames[method]} conflicts`}>
        {verdict.settled
          ? `Precedence settles ${countOf(verdict.settled, 'cell')} that would have had one.`
          : `The grammar is ${methodNames[method]}: no cell of its table has two entries.`}
      </EmptyState>
    );
  }

  return (
    <>
      <div class="toolbar">
        <MethodPicker offered={methods} verdicts={verdicts} method={method} />
        <span class="spacer" />
        <span class="grammar-count">{verdict?.fits === false && verdictText(verdict)}</span>
      </div>
      {body()}
    </>
  );
}

export function ConflictsPanel(): VNode {
  return <WithGrammar what="its conflicts">{() => <Conflicts />}</WithGrammar>;
}
