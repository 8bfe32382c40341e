/** All writing to stdout and stderr, and the end of the process. */

import { type Paint, paint, plain, printable } from './messages/text.ts';
import { CommandError, reasonOf, Status } from './status.ts';

type Stream = 'stdout' | 'stderr';

const lastWrite: Partial<Record<Stream, Promise<void>>> = {};

/** Resolves once the system has taken the data, so a slow reader slows the writer. */
export function write(name: Stream, data: string | Uint8Array): Promise<void> {
  const stream = process[name];
  // The callback deals with errors; without a listener they would be thrown as well.
  if (!lastWrite[name]) stream.on('error', () => {});
  lastWrite[name] = new Promise((resolve) => {
    stream.write(data, (error) =>
      error && name === 'stdout' ? endOnFailedWrite(error) : resolve(),
    );
  });
  return lastWrite[name];
}

function endOnFailedWrite(error: NodeJS.ErrnoException): never {
  // The reader has all that it wants, as in `glassbox run … | head`.
  if (error.code === 'EPIPE' || error.code === 'ECONNRESET') process.exit();
  complain(new CommandError(`cannot write the output: ${reasonOf(error)}`));
  process.exit(Status.usage);
}

export function paintFor(name: Stream): Paint {
  const { NO_COLOR, TERM } = process.env;
  return process[name].isTTY && !NO_COLOR && TERM !== 'dumb' ? paint : plain;
}

export function complain({ file = 'glassbox', message }: CommandError): void {
  const style = paintFor('stderr');
  const place = style('bold', `${printable(file)}:`);
  write('stderr', `${place} ${style('red', 'error:')} ${printable(message)}\n`);
}

/** Ends the process once all is written, without waiting for threads or for more input. */
export async function exit(status: Status): Promise<never> {
  process.exitCode = status;
  await Promise.all(Object.values(lastWrite));
  process.exit();
}
