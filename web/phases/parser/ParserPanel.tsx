import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useQuery } from '../../compiler/query.ts';
import { Loading } from '../../controls/EmptyState.tsx';
import { panelState } from '../../state/panels.ts';
import { useTogether } from '../common/use-together.ts';
import { ProgramParse } from './program-parse.ts';
import { Stepper } from './Stepper.tsx';
import './parser.css';

const position = panelState('Parser', { step: 0, view: 'forest' });

export function ParserPanel(): VNode {
  const answers = useTogether(useQuery('parserTrace'), useQuery('grammar'), useQuery('tokens'));
  const parse = useMemo(
    () => answers && new ProgramParse(answers[0], answers[1].value, answers[2]),
    [answers?.[0]],
  );
  return parse ? <Stepper parse={parse} position={position} /> : <Loading />;
}
