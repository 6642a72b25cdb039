// `build.js prepare` is npm's step after an install, so that the first `sotto serve` starts at once.
import { buildCore, buildPages, notePackagesInstalled } from './build-steps.js';

if (process.argv[2] === 'prepare') notePackagesInstalled();
await buildCore();
buildPages();
