/** What Linux tells of processes. Any of them may end at any moment. */
import { readdirSync, readFileSync } from 'node:fs';

/** Empty once the process has ended. */
function read(pid: number | string, file: string) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

export const commandLineOf = (pid: number) => read(pid, 'cmdline');

/** The numbers of /proc/PID/stat, from the state on. */
const statOf = (pid: number | string) =>
  read(pid, 'stat')
    .replace(/^.*\) /s, '')
    .split(' ')
    .map(Number);

export function descendantsOf(ancestor: number): number[] {
  const pids = readdirSync('/proc').map(Number).filter(Number.isInteger);
  const parents = new Map(pids.map((pid) => [pid, statOf(pid)[1]]));
  const below = (parent: number): number[] =>
    pids.filter((pid) => parents.get(pid) === parent).flatMap((pid) => [pid, ...below(pid)]);
  return below(ancestor);
}

/** The processor time that a process has had, in hundredths of a second. */
export function ticksOf(pid: number) {
  const [user = 0, system = 0] = statOf(pid).slice(11);
  return user + system;
}
