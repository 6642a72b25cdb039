import { installPackages } from './build-steps.js';

installPackages();
process.argv.splice(2, 0, 'serve');
await import('../bin/sotto.js');
