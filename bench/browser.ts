/** The built site in Chromium, for the measures of the page. */

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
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
  /** The gzipped size of every response that has arrived. */
  responses: { path: string; bytes: number }[];
}

export interface Line {
  megabitsPerSecond: number;
  roundTripMs: number;
}

const PACKET_BYTES = 8192;

/** Sends responses down one line, which they share. The browser's own throttle spares its workers. */
function throttle(line: Line): (response: ServerResponse, body: Buffer) => Promise<void> {
  let busyUntil = 0;
  return async (response, body) => {
    await sleep(line.roundTripMs);
    for (let start = 0; start < body.length; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      const ms = (packet.length * 8) / (line.megabitsPerSecond * 1000);
      busyUntil = Math.max(busyUntil, performance.now()) + ms;
      await sleep(busyUntil - performance.now());
      response.write(packet);
    }
  };
}

const bodies = new Map<string, Buffer>();

function compressed(path: string): Buffer {
  const body = bodies.get(path) ?? gzipSync(readFileSync(join(paths.site, path)));
  bodies.set(path, body);
  return body;
}

/** The host compresses at gzip's usual level, and the browser starts with an empty cache. */
export async function withSite<T>(use: (site: Site) => Promise<T>, line?: Line): Promise<T> {
  const send = line
    ? throttle(line)
    : (response: ServerResponse, body: Buffer) => response.write(body);
  const responses: Site['responses'] = [];
  const server = createServer(async ({ url = '/' }, response) => {
    const path = new URL(url, 'http://host').pathname.replace(/\/$/, '/index.html');
    const body = compressed(path);
    response.setHeader('Content-Type', TYPES[extname(path)] ?? 'text/plain');
    response.setHeader('Cache-Control', 'max-age=600');
    response.setHeader('Content-Encoding', 'gzip');
    await send(response, body);
    response.end();
    responses.push({ path, bytes: body.length });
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
