import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const WEB = join(import.meta.dirname, '../../web');

/** For each folder of `root`, the others there that it imports from. */
function importsAmongFolders(root: string): Map<string, Set<string>> {
  const folderOf = (path: string) => relative(root, dirname(path)).split(sep)[0];
  const imports = new Map<string, Set<string>>();
  for (const name of readdirSync(root, { recursive: true, encoding: 'utf8' })) {
    if (!/\.tsx?$/.test(name)) continue;
    const file = join(root, name);
    const from = folderOf(file);
    if (!imports.has(from)) imports.set(from, new Set());
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/'(\.\.?\/[^']+\.(?:tsx?|css))'/g)) {
      const to = folderOf(join(dirname(file), path));
      if (to !== from && to !== '..') imports.get(from)!.add(to);
    }
  }
  return imports;
}

function circlesFrom(path: string[], imports: Map<string, Set<string>>): string[] {
  return [...(imports.get(path.at(-1)!) ?? [])].flatMap((next) => {
    if (next === path[0]) return [...path, next].join(' → ');
    return path.includes(next) ? [] : circlesFrom([...path, next], imports);
  });
}

test.each(['.', 'phases'])('imports among the folders of web/%s run one way', (root) => {
  const imports = importsAmongFolders(join(WEB, root));
  expect(imports.size).toBeGreaterThan(5);
  expect([...imports.keys()].flatMap((folder) => circlesFrom([folder], imports))).toEqual([]);
});
