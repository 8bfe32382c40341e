// Writes the licences of everything that a product bundles.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder } from './freshness.mjs';
import { fail, root } from './shell.mjs';

/** @typedef {[title: string, text: string]} Notice */

/**
 * @param {string} path
 * @returns {string}
 */
function read(path) {
  return readFileSync(join(root, path), 'utf8').trim();
}

/**
 * @param {string} holder
 * @returns {string}
 */
function mitLicence(holder) {
  return read('LICENSE').replace(/^Copyright .*$/m, `Copyright (c) ${holder}`);
}

/** @returns {Notice[]} What is linked into the compiler's modules and their loaders. */
function compilerNotices() {
  return [
    ['Binaryen 108, with unused passes removed', read('dist/licenses/binaryen.txt')],
    ['The Emscripten runtime', mitLicence('2010-2022 the Emscripten authors')],
    ['musl libc', read('dist/licenses/musl.txt')],
    [
      'libc++, libc++abi and compiler-rt',
      'Part of the LLVM Project, under the Apache License 2.0 (given above) with LLVM Exceptions.',
    ],
    ['RapidJSON', mitLicence('2015 THL A29 Limited, a Tencent company, and Milo Yip')],
    ['The parser driver from lemon', 'Its author disclaims copyright.'],
  ];
}

/**
 * The names of the npm packages that the TypeScript under `folders` imports.
 * @param {string[]} folders
 * @returns {string[]}
 */
function importedPackages(folders) {
  const declared = Object.keys(JSON.parse(read('package.json')).devDependencies);
  const sources = filesUnder(folders).filter((file) => /\.tsx?$/.test(file));
  const text = sources.map(read).join('\n');
  return declared.filter((name) => new RegExp(`(from |import[ (])'${name}['/]`).test(text));
}

/**
 * The folders of the named packages and of all that they depend on.
 * @param {string[]} names
 * @param {string} parent The folder of the package that asks for them.
 * @param {Set<string>} found
 * @returns {Set<string>}
 */
function withDependencies(names, parent = '.', found = new Set()) {
  for (const name of names.filter((each) => !each.startsWith('@types/'))) {
    const nested = join(parent, 'node_modules', name);
    const folder = existsSync(join(root, nested)) ? nested : join('node_modules', name);
    if (found.has(folder)) continue;
    found.add(folder);
    const { dependencies = {} } = JSON.parse(read(`${folder}/package.json`));
    withDependencies(Object.keys(dependencies), folder, found);
  }
  return found;
}

/**
 * @param {string} folder
 * @returns {Notice}
 */
function packageNotice(folder) {
  const { name, version } = JSON.parse(read(`${folder}/package.json`));
  const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
  if (!file) fail(`${name} is bundled, but has no licence file to pass on`);
  return [`${name} ${version}`, read(`${folder}/${file}`)];
}

/**
 * @param {string} product The folder to write THIRD-PARTY-NOTICES.txt in.
 * @param {string[]} sources The folders that it was bundled from.
 * @param {string[]} extraPackages Bundled, though those folders do not import them.
 */
export function writeNotices(product, sources, extraPackages = []) {
  const packages = [...withDependencies([...importedPackages(sources), ...extraPackages])].sort();
  const notices = [
    ['Glassbox, which includes the works that follow', read('LICENSE')],
    ...compilerNotices(),
    ...packages.map(packageNotice),
  ];
  const rule = '='.repeat(80);
  const sections = notices.map(([title, text]) => `${rule}\n${title}\n${rule}\n\n${text}\n`);
  // The byte-order mark tells browsers the encoding, on hosts that do not.
  writeFileSync(join(root, product, 'THIRD-PARTY-NOTICES.txt'), `\uFEFF${sections.join('\n')}`);
}
