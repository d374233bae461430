import { build, type BuildOptions, type Plugin } from 'esbuild';
import { chmodSync, copyFileSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thirdPartyNotices } from './notices';
import { DIST, ROOT } from './paths';

const absentModules: Plugin = {
  name: 'absent-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, importer, resolveDir }) =>
      /(client.extension|runner.worker|studies.\w+|cli.commands.\w+)\.ts$/.test(importer) &&
      !existsSync(join(resolveDir, `${path}.ts`))
        ? { path, namespace: 'absent' }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'absent' }, () => ({
      contents:
        'module.exports = Object.create(new Proxy({}, { get: (_, name) => name === "DECIMAL_MARKS" ? [] : () => {} }));',
    }));
  },
};

const common = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  sourcemap: true,
  logLevel: 'warning',
  outdir: DIST,
  metafile: true,
  plugins: [absentModules],
} satisfies BuildOptions;

const forNode = {
  ...common,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
} satisfies BuildOptions;

/** Writes everything that runs into `dist/`. */
export async function bundle(): Promise<void> {
  const views = readdirSync(join(ROOT, 'client/webviews'));
  const builds = await Promise.all([
    build({
      ...forNode,
      entryPoints: present({
        extension: 'client/extension.ts',
        server: 'server/main.ts',
        cli: 'cli/main.ts',
      }),
    }),
    build({
      ...forNode,
      entryPoints: { worker: 'runner/worker.ts' },
      // glpk.js finds its WebAssembly through import.meta.url, which CommonJS lacks.
      define: { 'import.meta.url': 'bundleUrl' },
      banner: { js: '"use strict";const bundleUrl=require("node:url").pathToFileURL(__filename).href;' },
    }),
    build({
      ...common,
      target: 'chrome130',
      entryPoints: present(
        Object.fromEntries(views.map((view) => [`webviews/${view}`, `client/webviews/${view}/main.ts`])),
      ),
    }),
  ]);
  const notices = thirdPartyNotices(builds.map(({ metafile }) => metafile));
  writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), notices);
  copyFileSync(join(ROOT, 'node_modules/glpk.js/dist/glpk.wasm'), join(DIST, 'glpk.wasm'));
  if (existsSync(join(DIST, 'cli.js'))) chmodSync(join(DIST, 'cli.js'), 0o755);
}

function present(entries: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(join(ROOT, file))));
}
