import './overview.css';
import type { VNode } from 'preact';
import { RuleList } from '../common/RuleList.tsx';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { Reading } from './Reading.tsx';
import { Verdicts } from './Verdicts.tsx';

export function OverviewPanel(): VNode {
  return (
    <WithGrammar what="its analysis">
      {(grammar) => (
        <div class="grammar-overview">
          <Verdicts />
          <Reading grammar={grammar} />
          <RuleList grammar={grammar} origin="Overview" />
        </div>
      )}
    </WithGrammar>
  );
}
