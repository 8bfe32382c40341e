import { getSystemErrorMap } from 'node:util';

/** Exit statuses. Scripts rely on them, so they never change. */
export const Status = {
  ok: 0,
  /** Compile errors or failed cases. */
  rejected: 1,
  /** Wrong usage or an unreadable file. */
  usage: 2,
  /** A run-time error or the time limit. */
  runTime: 3,
  /** A fault in Glassbox. */
  internal: 70,
  /** Stopped by Ctrl-C before anything was found. */
  interrupted: 130,
} as const;

export type Status = (typeof Status)[keyof typeof Status];

/** Wrong usage or an unreadable file: the user's to mend, so it is shown without a stack trace. */
export class CommandError extends Error {
  override name = 'CommandError';
  readonly file: string | undefined;

  constructor(message: string, file?: string) {
    super(message);
    this.file = file;
  }
}

/** A system error in plain words: "no such file or directory". */
export function reasonOf(thrown: unknown): string {
  const { code, errno = 0, message } = thrown as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder';
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
