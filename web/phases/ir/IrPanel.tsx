import type { VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { Unavailable } from '../common/Unavailable.tsx';
import { ListingView } from '../listing/ListingView.tsx';
import { irSyntax } from '../listing/syntax.ts';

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
