import { CommanderError } from 'commander';
import { createCommandLine } from './command-line.ts';
import { CommandError, Status } from './status.ts';
import { complain, exit } from './terminal.ts';

function statusOf(thrown: unknown): Status {
  // Commander has already printed its message, or the help that was asked for.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? Status.ok : Status.usage;
  if (thrown instanceof CommandError) {
    complain(thrown);
    return Status.usage;
  }
  complain(new CommandError(`Glassbox itself has failed: ${thrown}`));
  return Status.internal;
}

/** Carries out the command that the arguments name, and ends the process with its status. */
export function dispatch(): void {
  createCommandLine()
    .parseAsync()
    .catch((thrown) => exit(statusOf(thrown)));
}
