import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ShownAccess } from '../../../wasm_runtime/debug/machine/view.ts';
import { countOf, label } from '../common/text.ts';
import { Section, Shown } from './Section.tsx';

function Access({ access }: { access: ShownAccess }): VNode {
  const { isWrite, address, size, name, value, bytes, when } = access;
  const [done, coming] = isWrite ? ['wrote', 'will write'] : ['read', 'will read'];
  const hexadecimal = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
  return (
    <li data-when={when}>
      <span class="machine-verb">{when === 'next' ? coming : done}</span>{' '}
      <Shown text={value ?? countOf(size, 'byte')} changed={isWrite && when === 'last'} />{' '}
      <span class="machine-place">
        <span class="machine-verb">at</span> {address} {label(name ?? '', 40)}
      </span>{' '}
      <span class="machine-bytes" title="The bytes there now, lowest address first">
        {hexadecimal}
        {bytes.length < size && ' …'}
      </span>
    </li>
  );
}

/** The loads and stores of this step, up to and including the next instruction's. */
export function Accesses({ accesses }: { accesses: ShownAccess[] }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    scroller.current?.scrollTo(0, scroller.current.scrollHeight);
  }, [accesses]);
  return (
    <Section title="Memory touched" area="accesses" scroller={scroller}>
      {accesses.length === 0 ? (
        <p class="machine-empty">none so far in this step</p>
      ) : (
        <ol>
          {accesses.map((access, index) => (
            <Access key={index} access={access} />
          ))}
        </ol>
      )}
    </Section>
  );
}
