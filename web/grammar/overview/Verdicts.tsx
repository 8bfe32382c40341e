import { WandSparkles } from 'lucide-preact';
import type { VNode } from 'preact';
import {
  type Method,
  type MethodVerdict,
  methodNames,
  methods,
} from '../../../wasm_runtime/workbench/grammar.ts';
import { Button } from '../../controls/Button.tsx';
import { countOf } from '../../phases/common/text.ts';
import { showPanel } from '../../state/panels.ts';
import { outcomeOf, VerdictIcon, verdictText } from '../common/MethodPicker.tsx';
import { showMethod } from '../common/positions.ts';
import { useVerdicts } from '../common/use-method.ts';
import { AmbiguityLine } from '../conflicts/AmbiguityLine.tsx';

function Card({ method, verdict }: { method: Method; verdict: MethodVerdict | undefined }): VNode {
  const outcome = outcomeOf(verdict);
  return (
    <li>
      <button
        type="button"
        data-outcome={outcome}
        title={outcome === 'fails' ? 'Explain the conflicts' : 'Show the table'}
        onClick={() => showMethod(outcome === 'fails' ? 'Conflicts' : 'Table', method)}
      >
        <strong>
          {methodNames[method]} <VerdictIcon verdict={verdict} />
        </strong>{' '}
        <span class={`grammar-${outcome}`}>{verdictText(verdict)}</span>{' '}
        <small>
          {method === 'll1' ? 'top-down' : verdict?.states ? countOf(verdict.states, 'state') : ''}
          {verdict?.settled ? `, ${verdict.settled} settled by precedence` : ''}
        </small>
      </button>
    </li>
  );
}

/** Which methods can parse the grammar, and whether it is ambiguous. */
export function Verdicts(): VNode {
  const verdicts = useVerdicts();
  return (
    <div class="grammar-verdicts">
      <ul aria-label="Methods">
        {methods.map((method) => (
          <Card key={method} method={method} verdict={verdicts[method]} />
        ))}
      </ul>
      <AmbiguityLine>
        {verdicts.ll1?.fits === false && (
          <Button icon={WandSparkles} onClick={() => showPanel('Rewrite')}>
            Rewrite…
          </Button>
        )}
      </AmbiguityLine>
    </div>
  );
}
