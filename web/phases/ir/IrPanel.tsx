import type { VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { Unavailable } from '../common/Unavailable.tsx';
import { ListingView } from '../listing/ListingView.tsx';
import { irSyntax } from '../listing/syntax.ts';

export function IrPanel(): VNode {
  const answer = useQuery('ir');
  if (!answer?.value) return <Unavailable answer={answer} what="its typed intermediate code" />;
  return (
    <ListingView
      panel="IR"
      label="Intermediate code"
      answer={answer}
      listing={answer.value}
      syntax={irSyntax}
    />
  );
}
