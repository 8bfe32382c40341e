import type { VNode } from 'preact';
import type { Variable } from '../../../wasm_runtime/debug/snapshot.ts';
import { clamp } from '../common/numbers.ts';
import { ScalarText } from './ScalarText.tsx';
import type { ElementReader } from './use-elements.ts';

const previewLength = 12;

/**
 * A value on one line. Of a long array it shows the part that has just changed, or the start. Of a
 * union it shows the live member.
 */
export function ValueText({ variable, read }: { variable: Variable; read: ElementReader }): VNode {
  const { value } = variable;
  if (value.kind === 'scalar') return <ScalarText scalar={value} />;
  if (value.kind === 'record') {
    const live = value.fields.filter(({ inactive }) => !inactive);
    const fields = live.map((field, index) => (
      <>
        {`${index > 0 ? ', ' : ''}${field.name} = `}
        <ScalarText scalar={field} />
      </>
    ));
    return <span class="muted">{['{', fields, '}']}</span>;
  }
  const changed = value.firstChanged ?? 0;
  const from = changed < previewLength ? 0 : clamp(changed - 2, 0, value.length - 1);
  const count = Math.min(previewLength, value.length - from);
  const elements = Array.from({ length: count }, (_, index) => (
    <>
      {index > 0 && ', '}
      <ScalarText scalar={read(variable, from + index)} />
    </>
  ));
  const opening = from > 0 ? `[… [${read(variable, from)?.subscripts ?? ''}] ` : '[';
  return (
    <span class="muted">{[opening, elements, from + count < value.length ? ', …]' : ']']}</span>
  );
}
