// Makes `npm install --global GIT_URL` work. npm builds a git package by running `npm install` in a
// temporary clone, and hands `--global` on to that. So the clone gets no build tools, and a link to
// it takes the place of the folder that the package is about to be unpacked into.
//
// Whatever npm had already unpacked there would be lost. `bundleDependencies` in package.json is
// what makes it unpack Sotto first, and its dependencies after that.
import fs from 'node:fs';
import path from 'node:path';
import { installPackages } from './build-steps.js';
import { ROOT } from './run.js';

export function mendGlobalGitInstall() {
  const { npm_config_global, npm_config_location, npm_config_global_prefix = '' } = process.env;
  const isGlobal = npm_config_global === 'true' || npm_config_location === 'global';
  if (!isGlobal || !path.basename(ROOT).startsWith('git-clone')) return;
  const lib = process.platform === 'win32' ? '' : 'lib';
  const place = path.join(npm_config_global_prefix, lib, 'node_modules/sotto');
  if (fs.existsSync(place) && fs.realpathSync(place) === fs.realpathSync(ROOT)) {
    fs.unlinkSync(place);
    fs.mkdirSync(place);
  }
  installPackages();
}
