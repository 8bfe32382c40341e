import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any host. The development server needs inline styles. */
function contentSecurityPolicy(): Plugin {
  const meta = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}">`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace('<title>', `${meta}\n    <title>`),
  };
}

/** A service worker that holds one whole deployment. web/offline.ts registers it. */
function offline(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ['**/*'],
      // The workbench is fetched when first needed, and web/compiler/modules.ts then stores it.
      globIgnores: ['examples/**', 'assets/workbench-*.wasm'],
      // It is written after the bundle, and changes with the dependencies.
      additionalManifestEntries: [{ url: 'THIRD-PARTY-NOTICES.txt', revision: lockFileHash() }],
      maximumFileSizeToCacheInBytes: 32 * 1024 * 1024,
      ignoreURLParametersMatching: [/.*/],
      navigateFallback: null,
      // This would delete the caches of any copy of the site that is below this one's path.
      // Each copy has one cache, and drops its own old files from it regardless.
      cleanupOutdatedCaches: false,
      // For a link whose `#` a mail filter has escaped. These two functions are copied into the
      // worker as text, so they cannot call `addressMeantBy`.
      runtimeCaching: [
        {
          urlPattern: ({ request, url }) =>
            request.mode === 'navigate' && /%(25)*23v\d[^/]*$/.test(url.pathname),
          handler: async ({ url }) =>
            Response.redirect(url.origin + url.pathname.replace(/%(25)*23(?=v\d[^/]*$)/, '#')),
        },
      ],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      sourcemap: false,
    },
  });
}

function lockFileHash(): string {
  const lockFile = readFileSync(new URL('package-lock.json', import.meta.url));
  return createHash('sha256').update(lockFile).digest('hex');
}

const EXAMPLE_LISTS = new Map([
  ['virtual:examples', 'index.json'],
  ['virtual:workbench-examples', 'workbench.json'],
]);

/** The examples are small, and bundling them lets one open at once, before the compiler arrives. */
function examples(): Plugin {
  const read = (file: string): string =>
    readFileSync(new URL(`public/examples/${file}`, import.meta.url), 'utf8');
  const withText = ({ file, input, ...rest }: { file: string; input?: string }): object => ({
    ...rest,
    source: read(file),
    input: input ? read(input) : '',
  });
  return {
    name: 'examples',
    resolveId: (id) => (EXAMPLE_LISTS.has(id) ? `\0${id}` : null),
    load(id) {
      const list = EXAMPLE_LISTS.get(id.slice(1));
      if (!list) return null;
      return `export default ${JSON.stringify(JSON.parse(read(list)).map(withText))}`;
    },
  };
}

/** Turns the language references in docs/ into HTML, so that the page needs no Markdown parser. */
function markdown(): Plugin {
  return {
    name: 'markdown',
    transform(text, id) {
      if (!id.endsWith('.md')) return null;
      return { code: `export default ${JSON.stringify(marked.parse(text))}`, map: null };
    },
  };
}

export default defineConfig({
  root: 'web',
  // Relative addresses let the site live under any path.
  base: './',
  publicDir: '../public',
  plugins: [examples(), markdown(), contentSecurityPolicy(), offline()],
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  worker: { format: 'es' },
  build: {
    outDir: '../dist/site',
    emptyOutDir: true,
    target: ['chrome123', 'firefox128', 'safari17.5'],
    // The policy above allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
  },
});
