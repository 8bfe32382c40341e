import './parse.css';
import { TextCursorInput } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Span } from '../../../wasm_runtime/compiler/results.ts';
import { methods } from '../../../wasm_runtime/workbench/grammar.ts';
import { useQuery } from '../../compiler/query.ts';
import { Button } from '../../controls/Button.tsx';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { label } from '../../phases/common/text.ts';
import { Stepper } from '../../phases/parser/Stepper.tsx';
import { input } from '../../state/document.ts';
import { MethodPicker, Refusal } from '../common/MethodPicker.tsx';
import { parsePosition, showSentence } from '../common/positions.ts';
import { type About, useAbout } from '../common/use-grammar.ts';
import { methodAmong, useVerdicts } from '../common/use-method.ts';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { Outcome, Tokens } from './Outcome.tsx';
import { SentenceBox } from './SentenceBox.tsx';
import { SentenceParse } from './sentence-parse.ts';
import { TopDown } from './TopDown.tsx';
import { TopDownParse } from './top-down.ts';

function Suggestions(): VNode {
  const shortest = useQuery('grammarSentences', { count: 6 })?.value?.filter(Boolean) ?? [];
  return (
    <EmptyState icon={TextCursorInput} title="Type a sentence to parse">
      {shortest.length > 0 && <p>Or take one of the shortest:</p>}
      <div class="grammar-suggestions">
        {shortest.map((sentence) => (
          <Button key={sentence} class="code" onClick={() => showSentence(sentence)}>
            {label(sentence, 40)}
          </Button>
        ))}
      </div>
    </EmptyState>
  );
}

function Steps({ parsed }: { parsed: About<'grammarParse'> }): VNode | null {
  const parse = useMemo(() => {
    const { grammar, value, request } = parsed;
    if (value.topDown) return new TopDownParse(value.topDown, grammar, request.sentence);
    if (!value.bottomUp || value.method === 'll1') return undefined;
    return new SentenceParse(value.bottomUp, grammar, request.sentence, value.method);
  }, [parsed]);
  if (parse instanceof TopDownParse) return <TopDown parse={parse} />;
  return parse ? <Stepper parse={parse} position={parsePosition} /> : null;
}

export function ParsePanel(): VNode {
  const grammar = useQuery('grammarRules')?.value;
  const verdicts = useVerdicts();
  const method = methodAmong(methods, verdicts, ['ll1', 'slr1', 'lalr1']);
  const verdict = method && verdicts[method];
  const parsed = useAbout('grammarParse', method ? { sentence: input.value, method } : null);
  const box = useRef<HTMLTextAreaElement>(null);

  function select({ start, end }: Span): void {
    box.current?.focus();
    box.current?.setSelectionRange(start, end);
  }

  const isBlank = parsed?.request.sentence === '' && !parsed.value.accepted;
  const shown = grammar && verdict?.fits !== null && !isBlank ? parsed : undefined;

  function body(): VNode {
    if (shown) return <Steps parsed={shown} />;
    if (method && verdict?.fits === null) return <Refusal method={method} verdict={verdict} />;
    return isBlank ? <Suggestions /> : <Loading />;
  }

  return (
    <div class="grammar-parse">
      <div class="toolbar">
        <SentenceBox box={box} scansText={grammar?.scansText ?? false} canGenerate={!!grammar} />
        <MethodPicker offered={methods} verdicts={verdicts} method={method} />
        {shown && <Outcome parsed={shown} onSelect={select} />}
        {shown?.grammar.scansText && <Tokens parsed={shown} />}
      </div>
      <WithGrammar what="the parse">{body}</WithGrammar>
    </div>
  );
}
