import fs from 'node:fs';
import path from 'node:path';
import { writeDeclarations } from './declarations.js';
import { bundledLicences } from './licences.js';
import { bundleCommand, bundleLibrary } from './node-bundles.js';
import { ROOT } from './run.js';

/**
 * Builds what the package has in place of the source: the command, the library with its types,
 * and the licences of what is bundled. `exports` in `package.json` says what the library is.
 */
export async function buildPackage(folder = path.join(ROOT, 'dist/package')) {
  /** @type {{ dependencies: object, exports: Record<string, { types?: string }> }} */
  const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const dependencies = Object.keys(manifest.dependencies);
  const entryPoints = Object.values(manifest.exports).flatMap(
    ({ types }) => types?.replace(/^.*\/types\/(.+)\.d\.ts$/, 'lib/$1.ts') ?? [],
  );
  fs.rmSync(folder, { recursive: true, force: true });
  const bundles = await Promise.all([
    bundleCommand(path.join(folder, 'command'), { sourcemap: false }),
    bundleLibrary(path.join(folder, 'library'), entryPoints, dependencies),
  ]);
  writeDeclarations(path.join(folder, 'types'), entryPoints, dependencies);
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  fs.writeFileSync(path.join(folder, 'LICENSES.txt'), await bundledLicences(inputs));
}
