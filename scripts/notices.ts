// Writes THIRD-PARTY-NOTICES.txt from the packages' own licence files.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = join(import.meta.dirname, '..');

const INTRODUCTION = `Understudy: third-party notices

Understudy is under the MIT licence. It contains the software below, each part under its own terms.

The desktop app runs on Electron, which contains Chromium and Node.js. Their notices are in LICENSES.chromium.html,
among the app's own files. Installed with npm, Understudy runs on the package "node", which npm installs separately.

Understudy's build writes this file from what it has bundled. Some packages come with their dependencies built in, so
those are all listed too, even where none of their code remains.`;

/** Shipped without passing through the bundler, or with more inside them than their names tell. */
const REMARKS: Record<string, string> = {
  '@fontsource-variable/inter': 'The Inter typeface.',
  assemblyscript: "Its runtime and standard library are compiled into the search's WebAssembly.",
  'better-sqlite3': 'Its binary contains SQLite and node-addon-api, both listed here.',
  electron: "The desktop app's window and processes.",
  highs: [
    'The HiGHS solver, compiled to WebAssembly with Emscripten (MIT, copyright the Emscripten authors). HiGHS contains',
    'code from cuPDLP-C (MIT, copyright 2023 COPT-Public), pdqsort (zlib, Orson Peters) and zstr (MIT, Matei David).',
  ].join('\n'),
  'node-addon-api': "Compiled into better-sqlite3's binary.",
  rolldown: 'The bundler, whose helpers are in the bundles.',
  vite: 'The build tool, whose helpers are in the bundles.',
};

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

interface Notice {
  title: string;
  text: string;
}

function readText(path: string): string {
  return readFileSync(path, 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/[ \t]+$/gm, '')
    .trim();
}

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readText(join(folder, 'package.json')));
}

function packageOf(moduleId: string): string[] {
  const folder = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(moduleId.replaceAll('\\', '/'));
  return folder ? [join(folder[1])] : [];
}

/** Where Node would find the package `name` from this folder. */
function findPackage(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`${name} belongs in the notices, but is not installed.`);
  return findPackage(name, dirname(from));
}

function withDependencies(folders: string[]): string[] {
  const found = new Set(folders);
  for (const folder of found) {
    const names = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) => !name.startsWith('@types/'));
    for (const name of names) found.add(findPackage(name, folder));
  }
  return [...found];
}

function noticeOf(folder: string): Notice {
  const { name, version, license } = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} is shipped, but names no licence.`);
  // Vite's file goes on to the packages inside Vite itself, none of which reaches a bundle.
  const texts = files.sort().map((file) => readText(join(folder, file)).split('\n# Licenses of bundled dep')[0].trim());
  if (texts.length === 0) texts.push('This package names its licence, but comes without the text.');
  return {
    title: `${name} ${version}${license ? ` (${license})` : ''}`,
    text: [REMARKS[name] ?? [], texts].flat().join('\n\n'),
  };
}

/** SQLite has no licence. What it has instead opens its header file. */
function sqliteNotice(): Notice {
  const header = readText(join(root, 'node_modules/better-sqlite3/deps/sqlite3/sqlite3.h'));
  const version = /#define SQLITE_VERSION +"(.+)"/.exec(header)?.[1];
  const blessing = /\*\* The author disclaims[^]*?more than you give\./.exec(header)?.[0];
  if (!version || !blessing) throw new Error('SQLite’s header no longer has its version or its blessing.');
  return { title: `SQLite ${version} (public domain)`, text: blessing.replace(/^\*\* ?/gm, '') };
}

/** `modules` are the ids of everything that was bundled. */
export function writeNotices(modules: string[]): void {
  const remarked = Object.keys(REMARKS).map((name) => findPackage(name, root));
  const notices = [...[...withDependencies(modules.flatMap(packageOf)), ...remarked].map(noticeOf), sqliteNotice()];
  const rule = '-'.repeat(80);
  const entries = new Set(notices.map(({ title, text }) => `${rule}\n${title}\n${rule}\n\n${text}`));
  writeFileSync(join(root, 'THIRD-PARTY-NOTICES.txt'), `${[INTRODUCTION, ...[...entries].sort()].join('\n\n')}\n`);
}
