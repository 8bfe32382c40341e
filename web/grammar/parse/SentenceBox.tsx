import { Dices } from 'lucide-preact';
import type { RefObject, VNode } from 'preact';
import { ask } from '../../compiler/query.ts';
import { Button } from '../../controls/Button.tsx';
import { input } from '../../state/document.ts';
import { setSentence, showSentence } from '../common/positions.ts';

const MOST_LINES = 4;
/** Several are asked for, since some may be the sentence that is there already. */
const CANDIDATES = 4;

async function generate(): Promise<void> {
  const seed = 1 + Math.floor(Math.random() * 2 ** 30);
  const sentences = (await ask('grammarSentences', { count: CANDIDATES, seed }))?.value ?? [];
  const sentence = sentences.find((each) => each !== input.peek());
  if (sentence !== undefined) showSentence(sentence);
}

interface SentenceBoxProps {
  box: RefObject<HTMLTextAreaElement | null>;
  /** Whether token patterns make it real text. */
  scansText: boolean;
  canGenerate: boolean;
}

export function SentenceBox({ box, scansText, canGenerate }: SentenceBoxProps): VNode {
  const lines = input.value.trimEnd().split('\n', MOST_LINES).length;
  return (
    <div class="grammar-sentence-box">
      <textarea
        ref={box}
        class="field code"
        aria-label="Sentence"
        placeholder={scansText ? 'Text to scan and parse' : 'A sentence, as terminals'}
        rows={lines}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        value={input.value}
        onInput={({ currentTarget }) => setSentence(currentTarget.value)}
      />
      <Button
        icon={Dices}
        title="Make up a sentence of the grammar"
        disabled={!canGenerate}
        onClick={generate}
      >
        Generate
      </Button>
    </div>
  );
}
