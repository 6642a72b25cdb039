// What `sotto doctor` looks at.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { abilitiesMissing, versionOf } from '@/lib/system/ffmpeg-abilities';
import { packagePath } from '@/lib/system/package-root';
import { type Check, missing, note, ok } from './doctor-diagnosis';
import { STORE_CHECKS } from './doctor-stores';

const GET_FFMPEG =
  'Install ffmpeg (“apt install ffmpeg”, “brew install ffmpeg”), or name a full build in SOTTO_FFMPEG and SOTTO_FFPROBE.';

const node: Check = {
  name: 'Node',
  advice: 'Install a current Node from https://nodejs.org.',
  async examine() {
    const { engines } = JSON.parse(fs.readFileSync(packagePath('package.json'), 'utf8')) as {
      engines: { node: string };
    };
    const least = engines.node.replace('>=', '');
    const version = process.versions.node;
    const isOlder = version.localeCompare(least, 'en', { numeric: true }) < 0;
    return isOlder ? missing(`${version}, and Sotto needs ${least} or later`) : ok(version);
  },
};

const ffmpeg: Check = {
  name: 'ffmpeg',
  advice: GET_FFMPEG,
  async examine() {
    const { version, isPackaged } = await versionOf('ffmpeg');
    const { needed, optional } = await abilitiesMissing();
    if (needed.length > 0) return missing(`${version} lacks ${needed.join(', ')}`);
    if (optional.length > 0)
      return note(`${version} lacks ${optional.join(', ')}, so it cannot write every audio format`);
    return isPackaged
      ? note(`${version}, an old build from npm. It works, but has had no security fixes`)
      : ok(version);
  },
};

const ffprobe: Check = {
  name: 'ffprobe',
  advice: GET_FFMPEG,
  examine: async () => ok((await versionOf('ffprobe')).version),
};

const pages: Check = {
  name: 'Pages',
  advice: 'Run “npm run build” in a checkout. Otherwise install Sotto again.',
  async examine() {
    const parts = ['index.html', 'service-worker.js', 'onnx-runtime', 'models', 'tracking'];
    const absent = parts.filter((part) => !fs.existsSync(packagePath('out', part)));
    return absent.length === 0 ? ok('Built') : missing(`Not built: ${absent.join(', ')}`);
  },
};

const hfst: Check = {
  name: 'HFST',
  advice: 'Install it with “apt install hfst”, and name your analysers’ folder in SOTTO_ANALYSERS.',
  async examine() {
    const folder = process.env.SOTTO_ANALYSERS;
    const isInstalled = spawnSync('hfst-lookup', ['--version']).status === 0;
    if (!isInstalled) {
      return folder
        ? missing('SOTTO_ANALYSERS is set, but hfst-lookup is not installed')
        : note('Not installed. Only morphological analysers need it');
    }
    if (folder && !fs.existsSync(folder))
      return missing(`SOTTO_ANALYSERS names ${folder}, which does not exist`);
    return ok('Installed');
  },
};

export const CHECKS: readonly Check[] = [node, pages, ffmpeg, ffprobe, ...STORE_CHECKS, hfst];
