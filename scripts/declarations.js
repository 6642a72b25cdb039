import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from './run.js';

const SOURCE = path.join(ROOT, 'lib');

/**
 * Writes the declarations of these modules and of what they refer to. Imports become relative and
 * get their endings, so that they resolve under any of a consumer's settings.
 * @param {string} outdir
 * @param {string[]} entryPoints Files under `lib/`, from the project's root.
 * @param {string[]} dependencies The packages that a declaration may refer to.
 */
export function writeDeclarations(outdir, entryPoints, dependencies) {
  /** @type {{ config?: unknown }} */
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  /** @type {ts.CompilerOptions} */
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    types: ['node'],
    noEmit: false,
    incremental: false,
    declaration: true,
    // `npm run typecheck` does this.
    noCheck: true,
  };
  const files = new Set(entryPoints.map((file) => path.join(ROOT, file)));
  const program = ts.createProgram([...files], options);

  /**
   * @param {string} specifier
   * @param {string} file Where it stands.
   */
  function follow(specifier, file) {
    if (dependencies.some((name) => `${specifier}/`.startsWith(`${name}/`))) return specifier;
    const { resolvedModule } = ts.resolveModuleName(specifier, file, options, ts.sys);
    if (!resolvedModule || resolvedModule.isExternalLibraryImport)
      throw new Error(`The types of ${file} need ${specifier}, which is not a dependency.`);
    const target = path.resolve(resolvedModule.resolvedFileName);
    files.add(target);
    const relative = path.relative(path.dirname(file), target).replaceAll(path.sep, '/');
    return `${relative.startsWith('.') ? '' : './'}${relative.replace(/\.ts$/, '.js')}`;
  }

  for (const file of files) {
    let text = '';
    program.emit(program.getSourceFile(file), (_, emitted) => (text = emitted), undefined, true);
    if (!text) throw new Error(`The types of ${file} cannot be declared.`);
    for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.reverse())
      text = text.slice(0, pos) + text.slice(pos).replace(fileName, follow(fileName, file));
    const target = path.join(outdir, path.relative(SOURCE, file).replace(/\.ts$/, '.d.ts'));
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text);
  }
}
