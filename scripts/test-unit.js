import { installPackages } from './build-steps.js';
import { runTool } from './run.js';

installPackages();
const args = process.argv.slice(2);
const command = args.includes('--watch') ? 'watch' : 'run';
runTool('vitest/vitest.mjs', [command, '--mode', 'unit', ...args]);
