import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { DIST, ROOT } from './paths';

const ENTRY = join(ROOT, 'library/index.ts');
const TYPES = join(DIST, 'types');

/** Writes the library's type declarations into `dist/types`, with only the files that they refer to. */
export function writeDeclarations(): void {
  const config = ts.readConfigFile(join(ROOT, 'tsconfig.json'), (file) => ts.sys.readFile(file));
  const { options } = ts.parseJsonConfigFileContent(config.config, ts.sys, ROOT);
  const emitting = {
    noEmit: false,
    incremental: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  };
  const program = ts.createProgram([ENTRY], { ...options, ...emitting });

  rmSync(TYPES, { recursive: true, force: true });
  const sources = new Set([ENTRY]);
  for (const source of sources) {
    const file = program.getSourceFile(source);
    if (!file) throw new Error(`The library's types refer to ${source}, which is no source file.`);
    const target = join(TYPES, relative(ROOT, source)).replace(/\.ts$/, '.d.ts');
    const { emitSkipped } = program.emit(file, (_, text) => {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        sources.add(join(dirname(source), `${fileName}.ts`));
      }
    });
    if (emitSkipped) throw new Error(`Cannot write the types of ${source}.`);
  }
}
