/** The workers that answer about a grammar or patterns. Neither starts until it is asked. */
import { Lane } from './lane.ts';
import { workbenchModule } from './modules.ts';

/** The queries that can take longer than a keystroke. They wait in a worker of their own. */
const SEARCHES = new Set<string>([]);

function spawn(): Worker {
  return new Worker(new URL('./workbench.worker.ts', import.meta.url), { type: 'module' });
}

const quickLane = new Lane(workbenchModule, spawn);
const searchLane = new Lane(workbenchModule, spawn);

export const workbenchLanes = [quickLane, searchLane];

export function workbenchLaneFor(name: string): Lane {
  return SEARCHES.has(name) ? searchLane : quickLane;
}
