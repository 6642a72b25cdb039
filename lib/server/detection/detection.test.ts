import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { EMPTY_PACK } from '@/lib/detect/grammar/pack';
import { ApiClient } from '@/testing/api-client';
import { useScratchFolder } from '@/testing/cli';
import { lacks } from '@/testing/needs';
import { exported, mentionOf, openDocument, saved, useServer } from '@/testing/server';

const analysers = useScratchFolder().path;
const server = useServer({ env: { SOTTO_ANALYSERS: analysers } });
let admin;
beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
});

async function projectWith(text: string) {
  const { id } = await admin.call('POST', '/projects', { name: 'P', language: 'sme' });
  const document = await admin.upload(id, ['a.txt', text]);
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  return { id, base: `/projects/${id}`, document, content };
}

test('settings change a field at a time, and rules that cannot be read are refused', async () => {
  const { base } = await projectWith('text');
  await admin.call('PATCH', `${base}/detection`, { eagerness: 'eager', model: 'other' });
  await admin.call('PATCH', `${base}/detection`, { model: null });
  const refused = await admin.send('PATCH', `${base}/detection`, {
    pack: { ...EMPTY_PACK, rules: '\nMAP (@X) (N) ;' },
  });
  expect((await refused.json()).error.message).toMatch(/^rules\.cg3: Line 2: /);
  expect(await admin.call('GET', `${base}/detection`)).toEqual({ version: 1, eagerness: 'eager' });
});

test('a listed name is proposed, and its replacement is used once it is hidden', async () => {
  const { id, base, document, content } = await projectWith('de bođii xyzzy qux ruoktot');
  await admin.call('PATCH', `${base}/names`, {
    add: [{ name: 'Xyzzy Qux', category: 'person', replacement: 'ustit' }],
  });
  expect((await exported(admin, id)).notices).toEqual([
    'a.txt: 1 undecided proposal left in the text (xyzzy qux).',
  ]);
  const session = await openDocument(admin, document);
  session.decide([mentionOf(content, 'xyzzy qux')]);
  await saved(session);
  const { text } = await exported(admin, id, { withVrt: true });
  expect(text('a/a.txt')).toBe('de bođii ustit ruoktot');
  expect(text('a/a.vrt')).toMatch(/^ustit\t/m);
});

test('the team’s names follow its decisions, and can leave one document out', async () => {
  const { base, document, content } = await projectWith('Ánte ja Guovdageaidnu');
  const session = await openDocument(admin, document);
  const [hide] = session.decide([
    mentionOf(content, 'Ánte'),
    mentionOf(content, 'Guovdageaidnu', 'keep'),
  ]);
  await saved(session);
  expect(await admin.call('GET', `${base}/team-names`)).toEqual({
    hidden: [{ name: 'Ánte', category: 'person', documentIds: [document.id] }],
    kept: [['guovdageaidnu', 1]],
  });
  expect(await admin.call('GET', `${base}/team-names?except=${document.id}`)).toEqual({
    hidden: [],
    kept: [],
    earlier: 0,
  });

  const lines = await (await admin.send('GET', `/documents/${document.id}/decisions`)).text();
  expect(
    lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).verdict),
  ).toEqual(['hide', 'keep']);
  const collection = await admin.call('GET', `/documents/${document.id}/decisions?format=jsonld`);
  expect(JSON.stringify(collection)).toContain('"exact":"Ánte"');

  session.decide([], [hide.id]);
  await saved(session);
  expect((await admin.call('GET', `${base}/team-names`)).hidden).toEqual([]);
});

describe.skipIf(lacks('hfst-lookup'))('with an analyser for the language', () => {
  function transducerPath() {
    const file = path.join(analysers, 'sme.hfstol');
    onTestFinished(() => fs.rmSync(file));
    return file;
  }

  test('its readings lead to proposals', async () => {
    const input = 'gáissás:Gáisá+N+Prop+Sem/Plc+Sg+Loc\norun:orrut+V+Sg1\n';
    const transducer = execFileSync('hfst-strings2fst', ['--disjunct-strings'], { input });
    execFileSync('hfst-fst2fst', ['--optimized-lookup-weighted', '-o', transducerPath()], {
      input: transducer,
    });
    const { id, document } = await projectWith('Orun gáissás dál');
    expect((await admin.call('GET', `/documents/${document.id}/detection`)).analyses).toEqual([
      ['Orun', [{ lemma: 'orrut', tags: ['V', 'Sg1'] }]],
      ['gáissás', [{ lemma: 'Gáisá', tags: ['N', 'Prop', 'Sem/Plc', 'Sg', 'Loc'] }]],
    ]);
    expect((await exported(admin, id)).notices.join()).toContain('gáissás');
  });

  test('a broken one is said aloud, and the document still opens', async () => {
    fs.writeFileSync(transducerPath(), 'not a transducer');
    const { document } = await projectWith('Orun');
    expect((await admin.call('GET', `/documents/${document.id}/detection`)).analyserError).toMatch(
      /^The analyser sme\.hfstol failed/,
    );
  });
});
