import type { Listing } from '../../wasm_runtime/compiler/results.ts';
import type { Lines } from '../messages/lines.ts';
import { printableLines } from '../messages/text.ts';
import { type Compilation, type Emitted, locationOf } from './phase.ts';

export function ir({ compiler, lines }: Compilation): Emitted | null {
  return fromListing(compiler.ask('ir'), lines);
}

export function wat({ compiler, lines, level }: Compilation): Emitted | null {
  return fromListing(compiler.ask('wat', { level }), lines);
}

export function wasm({ compiler, level }: Compilation): Emitted | null {
  const module = compiler.ask('module', { level });
  if (!module) return null;
  return { json: () => ({ base64: Buffer.from(module).toString('base64') }), plain: () => module };
}

function fromListing(listing: Listing | null, lines: Lines): Emitted | null {
  if (!listing) return null;
  const text = listing.text.replace(/\n$/, '');
  return {
    json: () => ({
      lines: text
        .split('\n')
        .map((line, row) => ({ text: line, location: locationOf(lines, listing, row) })),
    }),
    plain: () => `${printableLines(text)}\n`,
  };
}
