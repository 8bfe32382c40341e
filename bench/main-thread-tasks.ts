import assert from 'node:assert';
import type { Page } from '@playwright/test';

/** In Chromium's trace format. Durations are in microseconds. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

export interface Task {
  wallMs: number;
  /** Leaves out the time in which other threads had the cores. */
  processorMs: number;
}

const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;

/** Every task that the page's own thread runs during `action`. */
export async function mainThreadTasks(page: Page, action: () => Promise<void>): Promise<Task[]> {
  const browser = page.context().browser();
  assert(browser);
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await action();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const pageThreads = events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf);
  const tasks = events
    .filter((event) => event.name === 'RunTask' && pageThreads.includes(threadOf(event)))
    .map(({ dur = 0, tdur = 0 }) => ({ wallMs: dur / 1000, processorMs: tdur / 1000 }));
  assert(tasks.length > 0, 'the trace holds no task');
  return tasks;
}
