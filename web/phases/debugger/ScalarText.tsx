import type { VNode } from 'preact';
import type { Scalar } from '../../../wasm_runtime/debug/snapshot.ts';
import { label } from '../common/text.ts';

function classOf(text: string): string {
  if (text.startsWith('"')) return 'token-string';
  return text === 'true' || text === 'false' ? 'token-constant' : 'token-number';
}

/** A value in the colour that its literal has, marked if it has just changed. */
export function ScalarText({ scalar }: { scalar: Scalar | undefined }): VNode {
  if (!scalar) return <span class="muted">…</span>;
  const text = label(scalar.text, 1000);
  if (!scalar.changed) return <span class={classOf(text)}>{text}</span>;
  return <mark title="Just changed">{text}</mark>;
}
