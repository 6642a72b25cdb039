import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '@/lib/system/package-root';
import { scratchFolder, sotto } from '@/testing/cli';

function fileWith(name: string, content: string) {
  const file = path.join(scratchFolder(), name);
  fs.writeFileSync(file, content);
  return file;
}

test('JSON lines are answered line by line, with offsets into the text', () => {
  const lines = [
    { id: 'a', text: '🙂 And Margaret\r\nabout zork.' },
    { id: 7, text: '' },
  ];
  const file = fileWith(
    'in.jsonl',
    `\ufeff${lines.map((line) => JSON.stringify(line)).join('\r\n\r\n')}`,
  );
  const { stdout, stderr } = sotto(
    'detect',
    file,
    '--lang',
    'en',
    '--json',
    '--names',
    fileWith('names.txt', 'zork'),
  );
  expect(stderr).toBe('');
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    {
      id: 'a',
      mentions: [
        {
          start: 7,
          end: 15,
          text: 'Margaret',
          category: 'person',
          recognisers: expect.arrayContaining(['model']),
        },
        { text: 'zork', score: 1, reasons: expect.arrayContaining(['On your list of names']) },
      ],
    },
    { id: 7, mentions: [] },
  ]);
});

test('a transcript’s proposals are listed with their reasons', () => {
  const { stdout } = sotto('detect', packagePath('demo/interview.eaf'), '--lang', 'en');
  expect(stdout).toMatch(/^\w+\t11-27\tperson\t[\d.]+\tMargaret Ashdown\tThe model/m);
});

test('where the native runtime does not load, the model runs all the same', () => {
  const refuse = `data:text/javascript,const { dlopen } = process;
    process.dlopen = (...args) => { if (/onnxruntime/.test(args[1])) throw Error('none'); dlopen(...args); };`;
  const args = [
    packagePath('bin/sotto.js'),
    'detect',
    fileWith('in.txt', 'And Margaret.'),
    '--lang',
    'en',
  ];
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', refuse, ...args], {
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(stdout).toContain('Margaret\tThe model');
});

test.each([
  ['{"id":"a","text":"x"}\n{"id":', [], 'in.jsonl: Line 2 is not valid JSON'],
  ['{"id":"a"}', [], 'in.jsonl: Line 1: "text" must be a string.'],
  ['[]', [], 'in.jsonl: Line 1: A line must be an object'],
  ['', ['--lang', 'English!'], 'not a language tag'],
  ['', ['--model', 'none'], 'The model “none” could not be loaded: It is not installed.'],
])('%j with %j fails with the cause, and prints nothing else', (content, args, cause) => {
  const { status, stdout, stderr } = sotto(
    'detect',
    fileWith('in.jsonl', content),
    '--lang',
    'en',
    ...args,
  );
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(cause);
});
