import { TriangleAlert } from 'lucide-preact';
import type { ComponentType, JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useState } from 'preact/hooks';
import { Button } from './Button.tsx';
import { EmptyState, Loading } from './EmptyState.tsx';

export type Loader = () => Promise<ComponentType>;

const loaded = new Map<Loader, ComponentType>();

/** Fetches a component when it is first shown, and keeps its failures from the rest of the page. */
export function Lazy({ load }: { load: Loader }): JSX.Element {
  const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
  const [crash, retry] = useErrorBoundary(reportError);

  useLayoutEffect(() => {
    if (loaded.has(load)) return;
    load().then(
      (component) => {
        loaded.set(load, component);
        setOutcome('loaded');
      },
      () => setOutcome('failed'),
    );
  }, [load]);

  if (crash) {
    return (
      <EmptyState icon={TriangleAlert} title="This could not be drawn">
        <Button onClick={retry}>Try again</Button>
      </EmptyState>
    );
  }
  if (outcome === 'failed') {
    // A browser never fetches a module again once it has failed.
    return (
      <EmptyState icon={TriangleAlert} title="This could not be downloaded">
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </EmptyState>
    );
  }
  const Component = loaded.get(load);
  return Component ? <Component /> : <Loading />;
}
