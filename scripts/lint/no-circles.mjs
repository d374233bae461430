// An ESLint rule against circles of imports. Type imports count: they tangle a design as much as others.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const targetOf = (file, specifier) => `${resolve(dirname(file), specifier)}.ts`;

/** Each relative import of the TypeScript files under `root`, as `[importer, imported]`. */
function importsUnder(root) {
  const files = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.flatMap((name) => {
    const file = join(root, name);
    return ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => [file, targetOf(file, fileName)])
      .filter(([, target]) => existsSync(target));
  });
}

/**
 * The two parts that an import joins, seen from the deepest folder that holds both files: each is a
 * subfolder with all that is in it, or that folder's own files. Undefined within one folder.
 */
function foldersOf([from, to]) {
  const [first, second] = [dirname(from).split(sep), dirname(to).split(sep)];
  let depth = 0;
  while (depth < first.length && first[depth] === second[depth]) depth++;
  const partOf = (names) => [...names.slice(0, depth), names[depth] ?? '*.ts'].join(sep);
  return partOf(first) === partOf(second) ? undefined : [partOf(first), partOf(second)];
}

/** The circle that an edge closes, if it closes one. */
function circleThrough([from, to], edges) {
  const paths = new Map([[to, [from, to]]]);
  for (const [node, path] of paths) {
    if (node === from) return path;
    for (const next of edges.get(node) ?? []) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}

/** Forbids circles between the files under `root`, and with `folders` between its folders too. */
export function noCircles(root, { folders }) {
  const views = folders ? [(edge) => edge, foldersOf] : [(edge) => edge];
  let graphs;
  return {
    create(context) {
      graphs ??= views.map((view) => {
        const edges = new Map();
        for (const [from, to] of importsUnder(root).map(view).filter(Boolean)) {
          edges.set(from, (edges.get(from) ?? new Set()).add(to));
        }
        return edges;
      });
      const check = ({ source }) => {
        if (!source?.value.startsWith('.')) return;
        const edge = [context.filename, targetOf(context.filename, source.value)];
        const circle = views
          .map((view, at) => view(edge) && circleThrough(view(edge), graphs[at]))
          .find(Boolean);
        const names = circle?.map((path) => relative(root, path)).join(' → ');
        if (names) context.report({ node: source, message: `This import closes a circle: ${names}.` });
      };
      return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
    },
  };
}
