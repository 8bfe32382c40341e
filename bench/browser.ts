/** The built site in Chromium, for the measures of the page. */

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { chromiumOptions } from '../tests/browser/chromium.ts';
import { paths } from '../wasm_runtime/node/paths.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export interface Site {
  page: Page;
  url: string;
  /** The gzipped size of every response so far. */
  responses: { path: string; bytes: number }[];
}

/** The host compresses at gzip's usual level, and the browser starts with an empty cache. */
export async function withSite<T>(use: (site: Site) => Promise<T>): Promise<T> {
  const responses: Site['responses'] = [];
  const server = createServer(({ url = '/' }, response) => {
    const path = new URL(url, 'http://host').pathname.replace(/\/$/, '/index.html');
    const body = gzipSync(readFileSync(join(paths.site, path)));
    responses.push({ path, bytes: body.length });
    response.setHeader('Content-Type', TYPES[extname(path)] ?? 'text/plain');
    response.setHeader('Cache-Control', 'max-age=600');
    response.setHeader('Content-Encoding', 'gzip').end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch(chromiumOptions());
  try {
    const viewport = { width: 1366, height: 768 };
    const page = await browser.newPage({ viewport, serviceWorkers: 'block' });
    return await use({ page, url, responses });
  } finally {
    await browser.close();
    server.close();
  }
}
