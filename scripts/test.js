import { buildCore, buildPages, installPackages } from './build-steps.js';
import { runTool } from './run.js';

installPackages();
await buildCore();
buildPages();
runTool('vitest/vitest.mjs', ['run']);
runTool('@playwright/test/cli.js', ['test']);
