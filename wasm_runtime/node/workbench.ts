import { readFileSync } from 'node:fs';
import { loadWorkbench, type Workbench } from '../workbench/workbench.ts';
import { explainLackOfMemory } from './compiler.ts';
import { paths } from './paths.ts';

/** A new instance of the built workbench. */
export function loadNodeWorkbench(): Promise<Workbench> {
  return loadWorkbench(readFileSync(paths.workbenchBinary)).catch(explainLackOfMemory);
}
