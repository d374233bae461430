import { build, type BuildOptions, type Plugin } from 'esbuild';
import { chmodSync, copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from './paths';

const absentModules: Plugin = {
  name: 'absent-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, importer, resolveDir }) =>
      /(client.extension|runner.worker|studies.\w+)\.ts$/.test(importer) &&
      !existsSync(join(resolveDir, `${path}.ts`))
        ? { path, namespace: 'absent' }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'absent' }, () => ({
      contents: 'module.exports = Object.create(new Proxy({}, { get: () => () => {} }));',
    }));
  },
};

const common: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  sourcemap: true,
  logLevel: 'warning',
  outdir: DIST,
  plugins: [absentModules],
};

const forNode: BuildOptions = { ...common, platform: 'node', target: 'node20', external: ['vscode'] };

/** Writes everything that runs into `dist/`. */
export async function bundle(): Promise<void> {
  const views = readdirSync(join(ROOT, 'client/webviews'));
  rmSync(DIST, { recursive: true, force: true });
  await Promise.all([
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
  copyFileSync(join(ROOT, 'node_modules/glpk.js/dist/glpk.wasm'), join(DIST, 'glpk.wasm'));
  if (existsSync(join(DIST, 'cli.js'))) chmodSync(join(DIST, 'cli.js'), 0o755);
}

function present(entries: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(join(ROOT, file))));
}
