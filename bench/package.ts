// Installs the package in each way that the manual names, uses it, and gives its size and start time.
// Usage: npx tsx bench/package.ts [tarball] [tarball-global] [no-scripts] [git] [git-global]
// The git installs take the last commit. Run as root, it also tries each as an ordinary user.
import assert from 'node:assert/strict';
import { execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { packagePath } from '@/lib/system/package-root';
import { Member } from './installation';
import { EXAMPLE_OUTPUT, runLibraryExample } from './library-example';
import { benchFolder, describeMachine, ffmpeg, run } from './measure';

const ORDINARY_USER = { uid: 65_534, gid: 65_534 };
const BUILD_TOOLS = /node_modules\/(esbuild|next|prisma|typescript|react|sharp|onnxruntime-\w+)$/m;
const POLL_MS = 250;

const top = benchFolder();
fs.chmodSync(top, 0o755);
const secondsSince = (start: number): number => Math.round((performance.now() - start) / 100) / 10;

/** Without what `npx` has put into the environment, which would point npm at the checkout. */
function npm(cwd: string, ...args: string[]): string {
  const outer = /^npm_(config_(local_|global_)?prefix$|package|command|lifecycle)/;
  const env = { ...process.env };
  for (const key of Object.keys(env)) if (outer.test(key)) env[key] = undefined;
  return execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

let packed: string | undefined;
function tarball(): string {
  packed ??= npm(packagePath(), 'pack', '--pack-destination', top).trim().split('\n').at(-1)!;
  return path.join(top, packed);
}

function gitUrl(): string {
  const commit = run('git', '-C', packagePath(), 'rev-parse', 'HEAD').stdout.trim();
  return `git+${pathToFileURL(packagePath()).href}#${commit}`;
}

const WAYS: Record<string, () => string[]> = {
  tarball: () => [tarball()],
  'tarball-global': () => ['--global', tarball()],
  'no-scripts': () => ['--ignore-scripts', tarball()],
  git: () => [gitUrl()],
  'git-global': () => ['--global', gitUrl()],
};

function useCommands(command: string, options: SpawnOptions & { cwd: string }): void {
  const inFolder = (name: string): string => path.join(options.cwd, name);
  const sotto = (line: string): string =>
    execFileSync(command, line.split(' '), { ...options, stdio: 'pipe', encoding: 'utf8' });
  const spans = [{ start: 0, end: 3, category: 'person' }];
  const box = { time: 0, x: 0, y: 0, width: 0.5, height: 0.5 };
  const inputs = {
    'talk.txt': 'We met Margaret.',
    'talk.TextGrid': `"ooTextFile" "TextGrid" 0 2 <exists> 1 "IntervalTier" "a" 0 2 1 0 2 "buzz"`,
    'masks.json': JSON.stringify({ masks: [{ start: 0, end: 1, keyframes: [box] }] }),
    'spans.json': JSON.stringify({
      documents: [{ id: 'a', text: 'Ann sings', annotators: { A: spans, B: spans } }],
    }),
  };
  for (const [name, text] of Object.entries(inputs)) fs.writeFileSync(inFolder(name), text);
  for (const name of ['talk.mp4', 'talk.flac'])
    ffmpeg('-i', packagePath('demo/interview.mp4'), '-t', '2', inFolder(name));

  assert.match(sotto('doctor'), /from npm[^]*has all that it needs/);
  assert.match(sotto('detect talk.txt --lang en'), /Margaret\tThe model/);
  sotto('pseudonymise talk.txt --lang en --out public.txt --keyfile key.xlsx');
  assert.equal(fs.readFileSync(inFolder('public.txt'), 'utf8'), 'We met Name#1.');
  sotto('check public.txt --keyfile key.xlsx');
  assert.throws(() => sotto('check talk.txt --keyfile key.xlsx'), { stdout: /Margaret/ });
  const report = JSON.parse(sotto('agreement spans.json --json')) as { nominalAlpha: number };
  assert.equal(report.nominalAlpha, 1);
  sotto('hum talk.flac --textgrid talk.TextGrid --out hummed.flac');
  sotto('mask talk.mp4 --masks masks.json --out masked.mp4');
  for (const name of ['hummed.flac', 'masked.mp4']) ffmpeg('-i', inFolder(name), '-f', 'null', '-');
}

/** Gives the seconds until the server is ready. */
async function serve(
  command: string,
  options: SpawnOptions,
  work: (url: string) => Promise<void>,
): Promise<number> {
  const start = performance.now();
  const child = spawn(command, ['serve', '--port', '0'], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  try {
    for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
      const url = /ready at (\S+)/.exec(String(chunk))?.[1];
      if (!url) continue;
      const seconds = secondsSince(start);
      await work(url);
      return seconds;
    }
    throw new Error('The server did not start.');
  } finally {
    child.kill('SIGINT');
    await exited;
  }
}

async function exportDemo(url: string): Promise<void> {
  const admin = await new Member(url).join('admin');
  const project = await admin.call<{ id: string }>('POST', '/demo');
  const route = `/projects/${project.id}/exports`;
  const { id } = await admin.call<{ id: string }>('POST', route);
  for (let status; status !== 'done'; await sleep(POLL_MS)) {
    const { items } = await admin.call<{ items: { status: string; error: string }[] }>(
      'GET',
      route,
    );
    status = items[0]!.status;
    assert.notEqual(status, 'failed', items[0]!.error);
  }
  const headers = { cookie: admin.cookie };
  const zip = await fetch(`${url}/api/v1/exports/${id}/download`, { headers });
  const files = unzipSync(new Uint8Array(await zip.arrayBuffer()));
  assert.match(strFromU8(files['interview/interview.eaf']!), /My name is/);
  assert.ok(files['interview/interview.mp4']!.length > 0);
}

/** With nothing but Node on the path, so that the package's own ffmpeg and PostgreSQL serve. */
async function use(command: string, user?: typeof ORDINARY_USER): Promise<object> {
  const cwd = fs.mkdtempSync(path.join(top, 'home-'));
  fs.symlinkSync(process.execPath, path.join(cwd, 'node'));
  if (user) fs.chownSync(cwd, user.uid, user.gid);
  const options = {
    ...user,
    cwd,
    env: { PATH: cwd, HOME: cwd, SOTTO_POSTGRES: 'npm', NODE_ENV: 'production' as const },
  };
  useCommands(command, options);
  return {
    firstStart: await serve(command, options, exportDemo),
    nextStart: await serve(command, options, async (url) =>
      assert.match(await (await fetch(url)).text(), /<title>Sotto/),
    ),
  };
}

for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
  assert.ok(WAYS[way], `Choose among ${Object.keys(WAYS).join(', ')}.`);
  const args = WAYS[way]();
  const prefix = path.join(top, way);
  const isGlobal = args.includes('--global');
  fs.mkdirSync(prefix);
  fs.writeFileSync(path.join(prefix, 'package.json'), '{}');
  const start = performance.now();
  npm(prefix, 'install', '--prefix', prefix, '--no-audit', '--no-fund', ...args);
  const install = secondsSince(start);
  const packages = npm(prefix, 'ls', '--prefix', prefix, '-ap', `--global=${isGlobal}`);
  assert.doesNotMatch(packages, BUILD_TOOLS);
  const mebibytes = parseInt(run('du', '-sm', prefix).stdout);
  if (!isGlobal) assert.equal(runLibraryExample(prefix), EXAMPLE_OUTPUT);

  const command = path.join(prefix, isGlobal ? 'bin' : 'node_modules/.bin', 'sotto');
  console.log(way, { install, mebibytes }, 'as its owner', await use(command));
  if (process.getuid?.() === 0) console.log(way, 'read-only', await use(command, ORDINARY_USER));
}
if (packed) console.log('Tarball:', (fs.statSync(tarball()).size / 2 ** 20).toFixed(0), 'MiB');
console.log(describeMachine());
