import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
/** The same engine without the browser's own window and settings, so pages open sooner. */
const SHELL = 'chromium-headless-shell';

/** How to start the system's Chromium: the one that $CHROMIUM names, or the first on the PATH. */
export function chromiumOptions({ needsSettings = false } = {}): LaunchOptions {
  const names = needsSettings ? NAMES : [SHELL, ...NAMES];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM.');
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
