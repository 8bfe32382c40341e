/**
 * The few WebDriver commands that the tests need. Playwright drives only its own patched Firefox
 * and WebKit, and Debian has no geckodriver, so firefox.ts and webkit.ts each carry the commands.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Elements are named by XPath, and waited for. */
export interface Browser {
  goto(address: string): Promise<unknown>;
  click(element: string): Promise<unknown>;
  type(element: string, keys: string): Promise<unknown>;
  evaluate<Result>(script: (text: string) => Result, text?: string): Promise<Result>;
  close(): Promise<unknown>;
}

/** Among the keys to type. */
export const ENTER = '\ue007';

export const PATIENCE_MS = 60_000;
export const CAPABILITIES = { timeouts: { implicit: PATIENCE_MS } };
export const WINDOW = { width: 1280, height: 900 };

export const scriptCall = (script: unknown, text = '') => ({
  script: `return (${script})(...arguments)`,
  args: [text],
});

/** Gives the function that ends the program, and all that it has started. */
export async function start(command: string, words: string[], env = {}) {
  const options = { env: { ...process.env, ...env }, stdio: 'ignore', detached: true } as const;
  const child = spawn(command, words, options);
  await once(child, 'spawn');
  const ended = once(child, 'exit');
  return () => {
    if (child.exitCode === null) process.kill(-child.pid!);
    return ended;
  };
}
