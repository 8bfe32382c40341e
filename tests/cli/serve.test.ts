import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { createSiteServer } from '../../cli/site-server.ts';
import { folderWith } from './glassbox.ts';

/** Sends paths exactly as written, which `fetch` would tidy first. */
async function servedSite() {
  const { path } = folderWith({
    'site/index.html': 'page',
    'site/a b.js': 'script',
    'site/assets/c.wasm': 'module',
    'site/.hidden': 'private',
    'private.txt': 'private',
    'site-next-door/index.html': 'private',
  });
  symlinkSync('../private.txt', path('site/file-link'));
  symlinkSync('../site-next-door', path('site/folder-link'));
  const server = createSiteServer(path('site')).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return async (target, options = {}) => {
    const sent = request({
      host: '127.0.0.1',
      port: server.address().port,
      path: target,
      agent: false,
      ...options,
    });
    const [response] = await once(sent.end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  };
}

test.each([
  ['/?embed', 'text/html; charset=utf-8', 'page'],
  ['/a%20b.js', 'text/javascript; charset=utf-8', 'script'],
  ['/assets/c.wasm', 'application/wasm', 'module'],
])('%s is %s', async (target, type, content) => {
  const { status, headers, body } = await (await servedSite())(target);
  expect([status, headers['content-type'], `${body}`]).toEqual([200, type, content]);
});

test.each([
  '/../private.txt',
  '/%2e%2e/private.txt',
  '/assets/..%2f..%2fprivate.txt',
  '/..%5cprivate.txt',
  '/../site-next-door/',
  '/file-link',
  '/folder-link/',
  '/.hidden',
  '/assets',
  '/assets/',
  '/%00',
  '/%zz',
  '/missing',
])('%s is not found', async (target) => {
  const { status, body } = await (await servedSite())(target);
  expect([status, `${body}`]).toEqual([404, 'Not found\n']);
});

test('a link whose # was escaped is sent on to what was meant, even a long one', async () => {
  const fragment = `v1.100000.${'a'.repeat(100_000)}.0123abcd`;
  const get = await servedSite();
  const { status, headers } = await get(`/%23${fragment}`, { maxHeaderSize: 1 << 20 });
  expect([status, headers.location]).toEqual([302, `./#${fragment}`]);
});

test('it compresses, revalidates, and only reads', async () => {
  const get = await servedSite();
  const { headers, body } = await get('/', { headers: { 'accept-encoding': 'br, gzip' } });
  expect([headers['content-encoding'], `${gunzipSync(body)}`]).toEqual(['gzip', 'page']);
  expect(`${(await get('/', { headers: { 'accept-encoding': 'gzip;q=0' } })).body}`).toBe('page');
  expect((await get('/', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
  expect((await get('/', { method: 'PUT' })).status).toBe(405);
});

test('the command prints a loopback address that serves the page, and reports a busy port', async () => {
  const { start, glassbox } = folderWith();
  const server = start('serve --port 0');
  await server.printed('/\n');
  const [address, port] = server.seen.stdout.match(/http:\/\/127\.0\.0\.1:(\d+)\//);
  expect(await (await fetch(address)).text()).toContain('<title>Glassbox');
  expect(glassbox(`serve --port ${port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already in use'),
  });
  server.child.kill('SIGINT');
  expect(await server.ended).toMatchObject({ signal: 'SIGINT', stderr: '' });
});
