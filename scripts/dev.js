import { installPackages } from './build-steps.js';

installPackages();
await import('./dev/main.js');
