import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sotto } from '@/testing/cli';

test('passes what pseudonymise wrote, and fails once a name is planted beside it', () => {
  const folder = scratchFolder();
  const at = (name) => path.join(folder, name);
  fs.writeFileSync(at('talk.txt'), 'Maria Keller will come.');
  fs.writeFileSync(at('names.txt'), 'Maria Keller');
  sotto(
    'pseudonymise',
    at('talk.txt'),
    '--names',
    at('names.txt'),
    '--only-listed',
    '--out',
    at('out/talk.txt'),
    '--keyfile',
    at('key.xlsx'),
  );
  const check = (...more) => sotto('check', at('out'), '--keyfile', at('key.xlsx'), ...more);
  expect(check()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No hidden name was found in 1 file'),
  });

  fs.mkdirSync(at('out/notes'));
  fs.writeFileSync(at('out/notes/a.json'), '"\\u004beller"');
  const { status, stdout, stderr } = check('--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).leaks).toMatchObject([
    { path: ['notes/a.json'], name: 'Keller', how: 'escaped' },
  ]);
  expect(stderr).toContain('1 leak');
});

test('a keyfile without names is refused, not passed', () => {
  const keyfile = path.join(scratchFolder(), 'key.csv');
  fs.writeFileSync(keyfile, 'original,replacement\n');
  const { status, stderr } = sotto('check', keyfile, '--keyfile', keyfile);
  expect([status, stderr]).toEqual([1, expect.stringContaining('key.csv: It lists no original')]);
});

test.each(['other', 'nickname'])(
  'nicknames hidden as “%s” are looked for, and phrases are not',
  (category) => {
    const [keyfile, file] = ['key.csv', 'talk.txt'].map((name) => path.join(scratchFolder(), name));
    const rows = ['Zuzu', 'wibbsy', 'my sister', '3 May 2019'].map(
      (words) => `${category},replaced,${words},X,Text`,
    );
    const lines = [
      'category,kind of edit,original,replacement,tier',
      ...rows,
      'other,replaced,Yes,[withheld],Text',
      ',corrected,Yes sir,No sir,Text',
    ];
    fs.writeFileSync(keyfile, lines.join('\n'));
    fs.writeFileSync(file, 'Yes, Zuzu and wibbsy saw my sister on 3 May 2019.');
    const { leaks } = JSON.parse(sotto('check', file, '--keyfile', keyfile, '--json').stdout);
    expect(leaks.map(({ name }) => name)).toEqual(['Zuzu', 'wibbsy']);
  },
);
