import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { installedModelFile, installedModels } from '@/lib/system/installed-models';
import { scratchFolder, sotto } from '@/testing/cli';
import { TINY_MODEL, writeTinyModel } from '@/testing/tiny-model';
import { addModel } from './models-run';

afterEach(() => vi.unstubAllEnvs());

/** Stands in for the hub, on this machine. */
async function useHub(answer) {
  const hub = http.createServer(answer).listen(0, '127.0.0.1');
  await once(hub, 'listening');
  onTestFinished(() => void hub.close());
  vi.stubEnv('HF_ENDPOINT', `http://127.0.0.1:${hub.address().port}`);
  vi.stubEnv('HF_TOKEN', 'made-up');
}

test('a model from a folder is installed, finds names far beyond its window, and is removed', async () => {
  const folder = scratchFolder();
  const data = ['--data', path.join(folder, 'data')];
  const added = sotto('models', 'add', writeTinyModel(path.join(folder, 'tiny')), ...data);
  expect(added.stdout).toContain('Installed tiny. It finds: person, place, contact.');
  expect(sotto('models', 'list', ...data).stdout).toBe('tiny\n');
  expect(await installedModelFile(data[1], '..', 'config.json')).toBeUndefined();
  expect(await installedModelFile(data[1], 'tiny', '../tiny/config.json')).toBeUndefined();

  const file = path.join(folder, 'in.jsonl');
  const text = 'so 🙂 zorblax quux left\r\nfor e\u0301merau, and '.repeat(40);
  fs.writeFileSync(file, JSON.stringify({ id: 'a', text }));
  const { mentions } = JSON.parse(
    sotto('detect', file, '--lang', 'und', '--json', '--model', 'tiny', ...data).stdout,
  );
  expect(mentions.map((each) => `${each.category}: ${each.text}`)).toEqual(
    Array(40).fill(['person: zorblax quux', 'place: e\u0301merau']).flat(),
  );

  expect(sotto('models', 'remove', 'tiny', ...data).status).toBe(0);
  expect(sotto('models', 'remove', 'tiny', ...data).stderr).toContain('No such model');
});

test.each([
  [{ 'tokenizer.json': null }, 'It has no tokenizer.json.'],
  [{ 'onnx/model.onnx': null }, 'Export the model to ONNX first'],
  [{ 'onnx/model.onnx': 'not a model' }, 'does not run as a token classifier'],
  [{ 'config.json': '{"id2label":{"0":"O"}}' }, 'one of its 1 labels'],
])('a model with %j is refused, and nothing of it stays', async (changes, cause) => {
  const data = scratchFolder();
  const source = writeTinyModel(path.join(scratchFolder(), 'tiny'), changes);
  await expect(addModel(source, { data, revision: 'main' })).rejects.toThrow(cause);
  expect(fs.readdirSync(path.join(data, 'models'))).toEqual([]);
});

test('a model is downloaded from a hub, at the revision and with the token given', async () => {
  await useHub((request, response) => {
    const file = TINY_MODEL[request.url.replace('/owner/tiny/resolve/v2/', '')];
    response.statusCode =
      request.headers.authorization !== 'Bearer made-up' ? 401 : file ? 200 : 404;
    response.end(file);
  });
  const data = scratchFolder();
  await addModel('owner/tiny', { data, revision: 'v2' });
  expect(await installedModels(data)).toEqual(['tiny']);
  await expect(addModel('owner/tiny', { data, revision: 'v2' })).rejects.toThrow(
    'installed already',
  );
});

test.each([
  [(_, response) => response.writeHead(401).end(), 'set HF_TOKEN'],
  [
    (_, response) =>
      response.writeHead(200, { 'Content-Length': 99 }).write('{', () => response.destroy()),
    'failed',
  ],
])('a refused or broken download installs nothing (%#)', async (answer, cause) => {
  await useHub(answer);
  const data = scratchFolder();
  await expect(addModel('owner/tiny', { data, revision: 'main' })).rejects.toThrow(cause);
  expect(await installedModels(data)).toEqual([]);
});
