import { type Signal, useSignal } from '@preact/signals';
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useCallback, useContext } from 'preact/hooks';

/** Where a listing puts its buttons. Without such a place, they float over its corner. */
export const ToolsPlace = createContext<Signal<HTMLElement | null> | undefined>(undefined);

/** Goes around a toolbar that has `ListingTools` in it, and the one listing that it serves. */
export function WithListingTools({ children }: { children: ComponentChildren }): JSX.Element {
  const place = useSignal<HTMLElement | null>(null);
  return <ToolsPlace.Provider value={place}>{children}</ToolsPlace.Provider>;
}

export function ListingTools(): JSX.Element {
  const place = useContext(ToolsPlace);
  const adopt = useCallback(
    (element: HTMLElement | null) => {
      if (place) place.value = element;
    },
    [place],
  );
  return <div class="listing-tools" ref={adopt} />;
}
