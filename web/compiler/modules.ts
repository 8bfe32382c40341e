/** Fetches and compiles the three WebAssembly modules, each when it is first needed. */
import backEndUrl from '#compiler/glassbox.backend.wasm?url';
import frontEndUrl from '#compiler/glassbox.wasm?url';
import workbenchUrl from '#compiler/workbench.wasm?url';
import type { Modules } from './protocol.ts';

async function compile(response: Response): Promise<WebAssembly.Module> {
  if (!response.ok) throw new Error(`its download failed with status ${response.status}`);
  // Streaming needs the right media type, which not every static host sends.
  return response.headers.get('Content-Type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** Loads once; a failure is forgotten, so that the next call tries again. */
function once(load: () => Promise<Modules>): () => Promise<Modules> {
  let loading: Promise<Modules> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}

/** Undefined on plain HTTP, or where storage is blocked. */
async function workbenchCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(`glassbox-workbench ${new URL('.', location.href).pathname}`);
  } catch {
    return undefined;
  }
}

async function keepOnly(cache: Cache, url: string, response: Response): Promise<void> {
  for (const older of await cache.keys()) await cache.delete(older);
  await cache.put(url, response);
}

/** The service worker does not fetch the workbench ahead, so it is stored here for use offline. */
async function loadWorkbench(): Promise<WebAssembly.Module> {
  const cache = await workbenchCache();
  const stored = await cache?.match(workbenchUrl);
  if (stored) return compile(stored);
  const response = await fetch(workbenchUrl);
  const copy = response.clone();
  const module = await compile(response);
  if (cache) await keepOnly(cache, workbenchUrl, copy).catch(() => {});
  return module;
}

export const frontEnd = once(async () => ({ module: await compile(await fetch(frontEndUrl)) }));

/** The back end is fetched second, so that it never takes the line from the front end. */
export const wholeCompiler = once(async () => ({
  ...(await frontEnd()),
  backEnd: await compile(await fetch(backEndUrl)),
}));

export const workbenchModule = once(async () => ({ module: await loadWorkbench() }));
