/** The workers that answer about a grammar or patterns. None starts until it is asked. */
import { Lane } from './lane.ts';
import { workbenchModule } from './modules.ts';

/** The queries that can take longer than a keystroke. They wait in a worker of their own. */
const SEARCHES = new Set<string>(['grammarAmbiguity', 'grammarCompare', 'grammarRewrite']);

function spawn(): Worker {
  return new Worker(new URL('./workbench.worker.ts', import.meta.url), { type: 'module' });
}

const quickLane = new Lane(workbenchModule, spawn);
const searchLane = new Lane(workbenchModule, spawn);
// A large grammar's LR(1) automaton is slow to build, and must not hold up the other methods.
const lr1Lane = new Lane(workbenchModule, spawn);

export const workbenchLanes = [quickLane, searchLane, lr1Lane];

export function workbenchLaneFor(name: string, request: unknown): Lane {
  if ((request as { method?: string } | undefined)?.method === 'lr1') return lr1Lane;
  return SEARCHES.has(name) ? searchLane : quickLane;
}
