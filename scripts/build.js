// `build.js prepare` is npm's step after an install, so that the first `sotto serve` starts at once.
// It is also the only step that npm runs both for `npm pack` and for an install from a git URL.
import { buildCore, buildPages, notePackagesInstalled } from './build-steps.js';
import { mendGlobalGitInstall } from './global-git-install.js';

const npmCommand = process.argv[2] === 'prepare' ? process.env.npm_command : undefined;
if (npmCommand === 'install') mendGlobalGitInstall();
if (npmCommand === 'ci' || npmCommand === 'install') notePackagesInstalled();
await buildCore();
buildPages();
// A checkout runs without the package's own files, so `npm ci` does not wait for them.
if (npmCommand !== 'ci') {
  const { buildPackage } = await import('./build-package.js');
  await buildPackage();
}
