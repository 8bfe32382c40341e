import { Download } from 'lucide-preact';
import type { VNode } from 'preact';
import { ask, useQuery } from '../../compiler/query.ts';
import { Button } from '../../controls/Button.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { fileName, level } from '../../state/document.ts';
import { download } from '../../state/download.ts';
import { ListingView } from '../code/ListingView.tsx';
import { watSyntax } from '../code/syntax.ts';
import { countOf } from '../common/text.ts';
import { Unavailable } from '../common/Unavailable.tsx';

const levels = [
  { value: 0, label: '-O0' },
  { value: 2, label: '-O2' },
] as const;

async function downloadText(): Promise<void> {
  const answer = await ask('wat', { level: level.value });
  if (answer?.value) download(fileName('.wat'), answer.value.text);
}

async function downloadBinary(): Promise<void> {
  const answer = await ask('module', { level: level.value });
  if (answer?.value) download(fileName('.wasm'), answer.value);
}

export function WasmPanel(): VNode {
  const answer = useQuery('wat', { level: level.value });
  const listing = answer?.value;
  const size = answer?.request.level === level.value ? listing?.bytes : undefined;
  return (
    <WithListingTools>
      <div class="toolbar">
        <Segmented
          label="Optimisation"
          options={levels}
          value={level.value}
          onChange={(chosen) => {
            level.value = chosen;
          }}
        />
        {listing && (
          <span class="muted">{size === undefined ? 'Compiling…' : countOf(size, 'byte')}</span>
        )}
        <span class="spacer" />
        <div class="listing-tools">
          <ListingTools />
          <Button
            variant="quiet"
            icon={Download}
            aria-label="Download .wat"
            disabled={!listing}
            onClick={downloadText}
          >
            .wat
          </Button>
          <Button
            variant="quiet"
            icon={Download}
            aria-label="Download .wasm"
            disabled={!listing}
            onClick={downloadBinary}
          >
            .wasm
          </Button>
        </div>
      </div>
      {answer && listing ? (
        <ListingView
          panel="Wasm"
          label="WebAssembly text"
          answer={answer}
          listing={listing}
          syntax={watSyntax}
        />
      ) : (
        <Unavailable answer={answer} what="its WebAssembly" />
      )}
    </WithListingTools>
  );
}
