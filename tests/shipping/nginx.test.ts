import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { freePort } from '../support/ports.ts';

const nginx = ['/usr/sbin/nginx', 'build/nginx/usr/sbin/nginx'].find(fs.existsSync);
const NOBODY = 65534;

// Set-up provides nginx on Debian; other systems may have none.
describe.skipIf(!nginx)('deploy/nginx.conf', () => {
  let prefix: string;
  let server: ChildProcess;
  let origin: string;
  const get = (path: string) => fetch(origin + path);
  const asset = (extension: string) =>
    `/assets/${fs.readdirSync('dist/site/assets').find((name) => name.endsWith(extension))}`;

  beforeAll(async () => {
    const address = `127.0.0.1:${await freePort()}`;
    origin = `http://${address}`;
    prefix = fs.mkdtempSync(join(tmpdir(), 'glassbox-nginx-'));
    fs.cpSync('dist/site', join(prefix, 'site'), { recursive: true });
    fs.copyFileSync(nginx!, join(prefix, 'nginx'));
    const configuration = fs
      .readFileSync('deploy/nginx.conf', 'utf8')
      .replace('listen 8080;', `listen ${address};`);
    fs.writeFileSync(join(prefix, 'nginx.conf'), configuration);
    fs.mkdirSync(join(prefix, 'run'));
    fs.chmodSync(prefix, 0o755);
    fs.chmodSync(join(prefix, 'run'), 0o777);

    server = spawn(join(prefix, 'nginx'), ['-p', prefix, '-e', 'stderr', '-c', 'nginx.conf'], {
      stdio: 'inherit',
      ...(process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY }),
    });
    await vi.waitFor(() => get('/'), { timeout: 60_000 });
  });

  afterAll(async () => {
    if (server?.kill()) await once(server, 'exit');
    fs.rmSync(prefix, { recursive: true });
  });

  it('has browsers check the page and the service worker on each use', async () => {
    for (const path of ['/', '/sw.js']) {
      const response = await get(path);
      expect(response.status).toBe(200);
      expect(response.headers.get('cache-control')).toBe('no-cache');
    }
  });

  it.each([
    ['.wasm', 'application/wasm'],
    ['.js', 'text/javascript'],
    ['.css', 'text/css'],
  ])('sends %s assets typed, compressed and cached for good', async (extension, type) => {
    const response = await get(asset(extension));
    expect(response.headers.get('content-type')).toContain(type);
    expect(response.headers.get('content-encoding')).toBe('gzip');
    expect(response.headers.get('cache-control')).toContain('immutable');
    const body = Buffer.from(await response.arrayBuffer());
    expect(body.equals(fs.readFileSync(`dist/site${asset(extension)}`))).toBe(true);
  });

  it('prefers a file that was compressed beforehand', async () => {
    fs.writeFileSync(join(prefix, 'site/probe.txt'), 'plain');
    fs.writeFileSync(join(prefix, 'site/probe.txt.gz'), gzipSync('compressed'));
    expect(await (await get('/probe.txt')).text()).toBe('compressed');
  });

  it('lets no cache keep a missing asset', async () => {
    const response = await get('/assets/missing.js');
    expect(response.status).toBe(404);
    expect(response.headers.get('cache-control')).toBe('no-cache');
  });

  it("sends the page's own policy, and lets other sites embed it", async () => {
    const response = await get('/');
    const policy = response.headers.get('content-security-policy');
    expect(await response.text()).toContain(`content="${policy}"`);
    expect(policy).not.toContain('frame-ancestors');
    expect(response.headers.has('x-frame-options')).toBe(false);
    expect(response.headers.get('x-content-type-options')).toBe('nosniff');
    expect(response.headers.get('server')).toBe('nginx');
  });

  it.each([
    ['/%23', './#'],
    ['/index.html%2523', './index.html#'],
  ])('sends a link that starts %s on to %s', async (start, meant) => {
    const fragment = `v1.12000.${'a-_Z'.repeat(3000)}.0123abcd`;
    const { status, headers } = await fetch(origin + start + fragment, { redirect: 'manual' });
    expect([status, headers.get('location')]).toEqual([302, meant + fragment]);
  });

  it('lists no folder', async () => {
    expect((await get('/assets/')).status).toBe(403);
  });
});
