import { build, type BuildOptions } from 'esbuild';
import { chmodSync, copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thirdPartyNotices } from './notices';
import { DIST, ROOT } from './paths';

const common = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  sourcemap: true,
  logLevel: 'warning',
  outdir: DIST,
  metafile: true,
} satisfies BuildOptions;

const forNode = {
  ...common,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
} satisfies BuildOptions;

/** For VS Code in a browser. Its workers must be classic scripts. */
const forWeb = {
  ...common,
  platform: 'browser',
  target: 'es2023',
  outdir: join(DIST, 'web'),
} satisfies BuildOptions;

/** Writes everything that runs into `dist/`. Libraries are bundled in, so an installation needs none. */
export async function bundle(): Promise<void> {
  const builds = await Promise.all([
    build({
      ...forNode,
      entryPoints: {
        extension: 'client/extension.ts',
        server: 'server/main.ts',
        cli: 'cli/main.ts',
      },
    }),
    // Its errors and stack traces show up in other people's programs.
    build({ ...forNode, minify: false, sourcemap: false, entryPoints: { library: 'library/index.ts' } }),
    build({
      ...forNode,
      entryPoints: { worker: 'runner/worker.ts' },
      // glpk.js finds its WebAssembly through import.meta.url, which CommonJS lacks.
      define: { 'import.meta.url': 'bundleUrl' },
      banner: { js: '"use strict";const bundleUrl=require("node:url").pathToFileURL(__filename).href;' },
    }),
    build({
      ...forWeb,
      format: 'cjs',
      external: ['vscode'],
      entryPoints: { extension: 'client/extension.ts' },
    }),
    build({
      ...forWeb,
      entryPoints: { server: 'server/main.ts', worker: 'runner/worker.ts' },
      // glpk.js imports this only in Node. Its browser build is of no use here, being asynchronous.
      external: ['module'],
      define: { 'import.meta.url': '"bundle:/"' },
      inject: ['host/web/glpk-file.ts'],
      loader: { '.wasm': 'binary' },
    }),
    build({
      ...common,
      target: 'chrome130',
      entryPoints: {
        'webviews/grid': 'client/webviews/grid/main.ts',
        'webviews/import': 'client/webviews/import/main.ts',
        'webviews/panel': 'client/webviews/panel/main.ts',
      },
    }),
  ]);
  const notices = thirdPartyNotices(builds.map(({ metafile }) => metafile));
  writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), notices);
  copyFileSync(join(ROOT, 'node_modules/glpk.js/dist/glpk.wasm'), join(DIST, 'glpk.wasm'));
  chmodSync(join(DIST, 'cli.js'), 0o755);
}
