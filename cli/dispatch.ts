import check from './commands/check.ts';
import { plainCheck } from './plain-check.ts';
import { CommandError, Status } from './status.ts';
import { complain, exit } from './terminal.ts';

function statusOf(thrown: unknown): Status {
  if (thrown instanceof CommandError) {
    complain(thrown);
    return Status.usage;
  }
  complain(new CommandError(`Glassbox itself has failed: ${thrown}`));
  return Status.internal;
}

async function carryOut(): Promise<void> {
  const checking = plainCheck(process.argv.slice(2));
  if (checking) await exit(await check(...checking));
  else await (await import('./command-line.ts')).parseAndRun();
}

/** Carries out the command that the arguments name, and ends the process with its status. */
export function dispatch(): void {
  carryOut().catch((thrown) => exit(statusOf(thrown)));
}
