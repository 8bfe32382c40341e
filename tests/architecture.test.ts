import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from './cli/glassbox.ts';

const page = readFileSync(new URL('../docs/architecture.md', import.meta.url), 'utf8');
const [[, , program], ...listings] = page.matchAll(/^```(\w.*)\n([\s\S]*?)^```$/gm);

test.each(listings.map(([, phase, text]) => ({ phase, text })))(
  'the architecture page shows what `emit $phase` prints',
  ({ phase, text }) => {
    const { glassbox } = folderWith({ 'a.simple': program });
    expect(glassbox(`emit ${phase} a.simple`).stdout).toContain(text);
  },
);
