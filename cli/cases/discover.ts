/** Finds the cases under the paths given to `glassbox test`. */

import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { CommandError, reasonOf } from '../status.ts';

const EXPECTATIONS = ['out', 'trap', 'err', 'ok'] as const;
const COMPANIONS = ['in', ...EXPECTATIONS] as const;

/** A program, and the paths of the files beside it that share its name. */
export type Case = { program: string } & Partial<Record<(typeof COMPANIONS)[number], string>>;

export function hasExpectation(candidate: Case): boolean {
  return EXPECTATIONS.some((kind) => candidate[kind] !== undefined);
}

export function isCompanion(file: string): boolean {
  return COMPANIONS.some((kind) => extname(file).toLowerCase() === `.${kind}`);
}

/** Each named file, and each file under a named folder that `wanted` accepts; in order, once. */
export function findCases(roots: string[], wanted: (candidate: Case) => boolean): Case[] {
  const cases = new Map<string, Case>();
  const searched = new Set<string>();

  function search(folder: string): void {
    // A symbolic link may lead back to a folder above it.
    const real = realpathSync(folder);
    if (searched.has(real)) return;
    searched.add(real);

    const names = readdirSync(folder).sort();
    const caseOf = caseFinder(folder, names);
    for (const name of names.filter((each) => !each.startsWith('.') && each !== 'node_modules')) {
      const path = join(folder, name);
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) search(path);
      else if (wanted(caseOf(name))) cases.set(join(real, name), caseOf(name));
    }
  }

  function add(file: string): void {
    const [folder, name] = [dirname(file), basename(file)];
    cases.set(join(realpathSync(folder), name), caseFinder(folder, readdirSync(folder))(name));
  }

  for (const root of roots) {
    try {
      if (statSync(root).isDirectory()) search(root);
      else add(root);
    } catch (thrown) {
      const { path = root } = thrown as NodeJS.ErrnoException;
      throw new CommandError(`cannot read it: ${reasonOf(thrown)}`, path);
    }
  }
  return [...cases.values()];
}

/** Extensions match in any letter case. */
function caseFinder(folder: string, names: string[]): (name: string) => Case {
  const stemOf = (name: string): string => basename(name, extname(name));
  const byKey = new Map(names.map((name) => [stemOf(name) + extname(name).toLowerCase(), name]));
  return (name) => {
    const found: Case = { program: join(folder, name) };
    for (const kind of COMPANIONS) {
      const companion = byKey.get(`${stemOf(name)}.${kind}`);
      if (companion !== undefined) found[kind] = join(folder, companion);
    }
    return found;
  };
}
