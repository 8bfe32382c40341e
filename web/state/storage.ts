/** Local storage that never throws: a browser can block it, and it can be full. */

export const STORAGE_PREFIX = 'glassbox.';

/** Undefined when the item is missing or unreadable. */
export function readStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_PREFIX + key) ?? '');
  } catch {
    return undefined;
  }
}

/** Says whether the item was stored. Undefined removes it. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(STORAGE_PREFIX + key);
    else localStorage.setItem(STORAGE_PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(STORAGE_PREFIX))
      .map((key) => key.slice(STORAGE_PREFIX.length));
  } catch {
    return [];
  }
}

export function canStore(): boolean {
  return writeStored('probe', true) && writeStored('probe', undefined);
}
