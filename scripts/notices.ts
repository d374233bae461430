import type { Metafile } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './paths';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license: string;
  readonly author?: string | { readonly name: string };
}

/** GLPK arrives compiled inside glpk.js, so no package describes it. */
const GLPK = `GLPK 5.0, the GNU Linear Programming Kit (GPL-3.0-or-later)

Copyright (C) 2000-2020 Free Software Foundation, Inc. Written by Andrew Makhorin.
glpk.wasm is GLPK compiled to WebAssembly by the glpk.js project. It comes without any warranty, under the
GNU General Public License, whose text is below under glpk.js.
Source: https://www.gnu.org/software/glpk/ and https://github.com/jvail/glpk.js`;

/** The licence of each package that has code in the bundles. */
export function thirdPartyNotices(builds: readonly Metafile[]): string {
  const folders = builds
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = new Set([...new Set(folders)].map((folder) => noticeOf(resolve(ROOT, folder))));
  const sections = ['Robust Pricing includes the following software.', GLPK, ...[...notices].sort()];
  return `${sections.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json')) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map(read);
  if (texts.length === 0) {
    const holder = typeof author === 'string' ? author : author?.name;
    if (!holder) throw new Error(`${name} has neither a licence file nor an author to credit.`);
    texts.push(`By ${holder}. The terms are at https://spdx.org/licenses/${license}.html`);
  }
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
