import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { paths } from '../../wasm_runtime/node/paths.ts';
import { DEFAULT_PORT } from '../arguments.ts';
import { createSiteServer } from '../site-server.ts';
import { CommandError, reasonOf, Status } from '../status.ts';
import { write } from '../terminal.ts';

const ANY_FREE_PORT = 0;

/** Serves until the process is interrupted. */
export default async function serve({
  port,
  host,
}: {
  port?: number;
  host: string;
}): Promise<Status> {
  if (!existsSync(join(paths.site, 'index.html'))) {
    throw new CommandError('the site is not built; run `npm run build`');
  }
  // Node would take an empty host to mean every interface.
  if (host === '') throw new CommandError('--host needs a name or an address');

  const server = createSiteServer(paths.site);
  const listen = (number: number): Promise<unknown> =>
    once(server.listen(number, host), 'listening');
  try {
    await listen(port ?? DEFAULT_PORT).catch((error: NodeJS.ErrnoException) => {
      if (port === undefined && error.code === 'EADDRINUSE') return listen(ANY_FREE_PORT);
      throw error;
    });
  } catch (thrown) {
    throw new CommandError(
      `cannot listen on ${host}, port ${port ?? DEFAULT_PORT}: ${reasonOf(thrown)}`,
    );
  }

  const name = host.includes(':') ? `[${host}]` : host;
  write('stdout', `Glassbox is at http://${name}:${(server.address() as AddressInfo).port}/\n`);
  await once(server, 'close');
  return Status.ok;
}
