/** A static file server for one folder, and nothing outside it. */

import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { addressMeantBy } from '../wasm_runtime/share/delivery.ts';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};
/** The site's other files are example programs and notices. */
const PLAIN_TEXT = 'text/plain; charset=utf-8';

/** A link whose `#` was escaped arrives whole in the request. deploy/nginx.conf allows the same. */
const REQUEST_BYTES = 128 << 10;

interface SiteFile {
  path: string;
  /** Changes when the file does. */
  version: string;
}

export function createSiteServer(site: string): Server {
  const compressed = new Map<string, { version: string; body: Promise<Buffer> }>();

  function compress({ path, version }: SiteFile): Promise<Buffer> {
    const known = compressed.get(path);
    if (known?.version === version) return known.body;
    const body = readFile(path).then((bytes) => promisify(gzip)(bytes, { level: 9 }));
    compressed.set(path, { version, body });
    body.catch(() => compressed.delete(path));
    return body;
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Method not allowed');
    }
    const meant = addressMeantBy(request.url ?? '/');
    if (meant) return response.writeHead(302, { Location: meant }).end();

    const file = await findFile(site, request.url ?? '/').catch(() => undefined);
    if (!file) return refuse(response, 404, 'Not found');

    // Browsers ask each time, so a rebuilt site shows at once.
    const headers = {
      ETag: `W/"${file.version}"`,
      'Cache-Control': 'no-cache',
      Vary: 'Accept-Encoding',
    };
    if (request.headers['if-none-match'] === headers.ETag)
      return response.writeHead(304, headers).end();

    const useGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(
      `${request.headers['accept-encoding']}`,
    );
    const body = await (useGzip ? compress(file) : readFile(file.path));
    return response
      .writeHead(200, {
        ...headers,
        'Content-Type': MEDIA_TYPES[extname(file.path)] ?? PLAIN_TEXT,
        'Content-Length': body.length,
        ...(useGzip && { 'Content-Encoding': 'gzip' }),
      })
      .end(body);
  }

  return createServer({ maxHeaderSize: REQUEST_BYTES }, (request, response) => {
    respond(request, response).catch(() => refuse(response, 500, 'The file could not be read'));
  });
}

/** Judges the real path, after every `..` and symbolic link has been followed. */
async function findFile(site: string, url: string): Promise<SiteFile | undefined> {
  const wanted = decodeURIComponent(url.replace(/\?.*/s, ''));
  if (wanted.split(/[/\\]/).some((segment) => segment.startsWith('.'))) return undefined;
  const root = await realpath(site);
  const path = await realpath(join(root, wanted, wanted.endsWith('/') ? 'index.html' : ''));
  if (!path.startsWith(root + sep)) return undefined;
  const status = await stat(path);
  return status.isFile() ? { path, version: `${status.size}-${status.mtimeMs}` } : undefined;
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': PLAIN_TEXT }).end(`${text}\n`);
}
