#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import { buildCore, buildPages } from '../scripts/build-steps.js';

const entry = await buildCore();
const args = process.argv.slice(2);
if (args[0] === 'serve' && !args.includes('--help')) buildPages();
await import(pathToFileURL(entry).href);
