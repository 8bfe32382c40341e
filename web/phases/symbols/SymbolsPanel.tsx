import { Tags } from 'lucide-preact';
import type { VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { countOf } from '../common/text.ts';
import { useTogether } from '../common/use-together.ts';
import { SymbolTable } from './SymbolTable.tsx';
import './symbols.css';

export function SymbolsPanel(): VNode {
  // The tree says which symbol a name stands for.
  const answers = useTogether(useQuery('symbols'), useQuery('tree'));
  if (!answers) return <Loading />;
  const [answer, { value: syntax }] = answers;
  if (answer.value.symbols.name.length === 0) {
    return (
      <EmptyState icon={Tags} title="No names yet">
        Variables and routines appear here, each in its scope.
      </EmptyState>
    );
  }
  return (
    <WithListingTools>
      <div class="toolbar">
        <span class="muted">{countOf(answer.value.symbols.name.length, 'name')}</span>
        <span class="spacer" />
        <ListingTools />
      </div>
      <SymbolTable answer={answer} syntax={syntax} />
    </WithListingTools>
  );
}
