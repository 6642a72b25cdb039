// `build.js core` is npm's `prepare` step: it leaves the pages for the first `sotto serve`.
import { buildCore, buildPages, notePackagesInstalled } from './build-steps.js';

await buildCore();
if (process.argv[2] === 'core') notePackagesInstalled();
else buildPages();
