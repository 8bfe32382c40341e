import type { VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { ListingView } from '../code/ListingView.tsx';
import { irSyntax } from '../code/syntax.ts';
import { Unavailable } from '../common/Unavailable.tsx';

export function IrPanel(): VNode {
  const answer = useQuery('ir');
  if (!answer?.value) return <Unavailable answer={answer} what="its typed intermediate code" />;
  return (
    <WithListingTools>
      <div class="toolbar">
        <span class="muted">Typed intermediate code</span>
        <span class="spacer" />
        <ListingTools />
      </div>
      <ListingView
        panel="IR"
        label="Intermediate code"
        fileEnding="-ir.txt"
        answer={answer}
        listing={answer.value}
        syntax={irSyntax}
      />
    </WithListingTools>
  );
}
