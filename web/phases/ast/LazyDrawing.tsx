import { signal } from '@preact/signals';
import { WifiOff } from 'lucide-preact';
import type { ComponentProps, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import type { TreeDrawing } from './TreeDrawing.tsx';

const loaded = signal<typeof TreeDrawing | 'failed' | undefined>(undefined);

async function load(): Promise<void> {
  loaded.value = await import('./TreeDrawing.tsx').then(
    (module) => module.TreeDrawing,
    () => 'failed' as const,
  );
}

/** The outline is on the first screen, and must not wait for the libraries that the drawing needs. */
export function LazyDrawing(props: ComponentProps<typeof TreeDrawing>): VNode {
  useEffect(() => void load(), []);
  const Drawing = loaded.value;
  if (Drawing === 'failed') {
    return (
      <EmptyState icon={WifiOff} title="The drawing could not be loaded">
        Check your connection and reload the page.
      </EmptyState>
    );
  }
  return Drawing ? <Drawing {...props} /> : <Loading />;
}
