import { beforeAll, describe, expect, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { readSpeech } from '@/testing/read-speech';
import { isSameIn, settled, wavOf } from '@/testing/recordings';
import { candidateOf } from '@/testing/releases';
import { exported, mentionOf, openDocument, saved, useServer } from '@/testing/server';
import { sharedData } from '@/testing/shared-data';

const server = useServer();
const OF_SOUND = ['audible', 'spoken', 'unsure', 'untyped', 'unaligned', 'untimed'];

describe.skipIf(lacks(PUBLIC_DATA))('the leak check listens to real speech', () => {
  let admin, words, text, name, speech;
  beforeAll(async () => {
    admin = await ApiClient.admin(server.url);
    ({ words, text, name, wav: speech } = readSpeech());
  });

  /** The findings about sound when `hidden` are hidden, and the first has these regions. */
  async function checked({
    transcript = ['a.txt', text],
    wav = speech(),
    hidden = [name.text],
    regions = [],
  }) {
    const project = await admin.call('POST', '/projects', { name: 'P', language: 'en' });
    const document = await settled(
      admin,
      await admin.upload(project.id, transcript, ['a.wav', wav]),
    );
    const session = await openDocument(admin, document);
    const content = await admin.call('GET', `/documents/${document.id}/content`);
    const mentions = hidden.map((each) => mentionOf(content, each));
    const { segmentId, start, end } = mentions[0];
    const placed = { kind: 'region', verdict: 'hide', mention: { segmentId, start, end } };
    session.decide([...mentions, ...regions.map((region) => ({ ...placed, ...region }))]);
    await saved(session);
    const findings = (await candidateOf(admin, project.id)).findings.filter(({ kind }) =>
      OF_SOUND.includes(kind),
    );
    return { findings, kinds: findings.map(({ kind }) => kind), projectId: project.id };
  }

  test('a name that is hummed where it was aligned, or where a person placed it, passes', async () => {
    expect((await checked({})).kinds).toEqual([]);
    expect((await checked({ regions: [{ start: name.start, end: name.end }] })).kinds).toEqual([]);
  });

  test.each([
    ['placed on other words', () => ({ start: 0.5, end: 1.2 })],
    ['placed on its first half', () => ({ start: name.start, end: (name.start + name.end) / 2 })],
    ['called unspoken', () => ({ start: 0, end: 1, verdict: 'keep', unspoken: true })],
  ])('a name that was %s is heard, and an export warns of it', async (_title, region) => {
    const { findings, kinds, projectId } = await checked({ regions: [region()] });
    expect(kinds).toEqual(['spoken']);
    expect(findings[0].message).toBe(
      '“agencies” is hidden in the text, and can be heard in a.wav.',
    );
    expect(Math.abs(findings[0].places[1].time - name.start)).toBeLessThan(0.1);
    expect((await exported(admin, projectId)).notices.join()).toContain('can be heard');
  });

  test('a recording that starts before its word times is hummed at the name, or reported', async () => {
    const segments = [
      {
        ...{ start: words[0].start, end: words.at(-1).end, text },
        words: words.map(({ text: word, start, end }) => ({ word: ` ${word}`, start, end })),
      },
    ];
    const wav = speech('adelay=2500');
    const { kinds, projectId } = await checked({
      transcript: ['a.json', JSON.stringify({ text, segments })],
      wav,
    });
    const released = (await exported(admin, projectId)).files['a/a.wav'];
    const isAudible = isSameIn(released, wav, name.start + 2.7, name.start + 2.75);
    expect(kinds).toEqual(isAudible ? ['spoken'] : []);
  });

  test('a title that nobody said is settled by itself', async () => {
    const titled = {
      transcript: ['a.txt', `Quintilla\n\n${text}`],
      hidden: ['Quintilla', name.text],
    };
    const { findings } = await checked(titled);
    expect(findings).toMatchObject([{ kind: 'unsure', places: [{ label: 'Quintilla' }] }]);
    const regions = [{ start: 0, end: 1, verdict: 'keep', unspoken: true }];
    expect((await checked({ ...titled, regions })).kinds).toEqual([]);
  });

  test('speech that nobody typed is listed', async () => {
    const cut = words.findIndex(({ start }) => start > name.end + 0.3);
    const typed = words.slice(0, cut).map((word) => word.text);
    const { findings } = await checked({ transcript: ['a.txt', typed.join(' ')] });
    const { places } = findings.find(({ kind }) => kind === 'untyped');
    expect(Math.abs(places[0].time - words[cut].start)).toBeLessThan(0.5);
  });

  test('each name of a transcript that does not fit needs its own waiver', async () => {
    const wav = wavOf(sharedData('media/audio/acoustic_corpus.wav'));
    const { findings, kinds } = await checked({ wav, hidden: [name.text, words[2].text] });
    expect(kinds.slice(0, 3)).toEqual(['unaligned', 'untimed', 'untimed']);
    expect(new Set(findings.map(({ id }) => id)).size).toBe(findings.length);
  });
});
