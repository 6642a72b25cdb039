import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replaced } from '@/lib/formats/patch/pieces';
import { parseScheme } from '@/lib/model/scheme';
import { planText } from '@/lib/plan/text';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { markedUp, pseudonymiserFor } from '@/testing/pseudonyms';
import { assignLabels } from './labels';
import { createPseudonymiser } from './pseudonymiser';
import { SCHEMES } from './schemes';

function edit({ replace, language }, content, hides, edits = {}) {
  const [spans] = planText([{ content, hides, keeps: [] }], [], { language });
  return { spans, edits: replace(content, spans, { labels: assignLabels(spans), edits }) };
}

const textsAfter = ({ segments }, edits) =>
  segments.map(({ id, text }) =>
    replaced(
      text,
      edits.filter(({ segmentId }) => segmentId === id),
    ),
  );

const whole = ({ id, text }, category = 'person') => ({
  segmentId: id,
  start: 0,
  end: text.length,
  category,
});

const TEXTS = {
  en: '[Ida Roth] met [Tom Roth] in [place:Monschau] in [date:2003] at [age:nine]. [Roth’s] [family:sister] is an [organisation:Acme] fan.',
  de: '[Ida Roth] zog mit [Idas] [family:Schwester] im Jahr [date:2003] nach [place:Monschau] zur [organisation:Acme].',
  fr: '[Ida Roth] et la [family:sœur] d’[Ida] à [place:Arles] en [date:2003] à l’[organisation:Acme].',
  fi: '[Ida Rothille] ja [Idan] [family:siskolle] vuonna [date:2003] [place:Mynämäellä] [organisation:Acme]:lle.',
  ru: '[Ида Рот] с моей [family:сестрой] об [Иде] в [date:2003] году в [place:Ижме] в [organisation:Акме].',
};

test.each(SCHEMES.flatMap(({ name }) => Object.keys(TEXTS).map((language) => [name, language])))(
  'with %s in %s, any order of decisions gives the same edits, and they cover every hidden character',
  async (scheme, language) => {
    const { content, mentions, text } = markedUp(TEXTS[language]);
    const pseudonymiser = await pseudonymiserFor(scheme, language);
    const stray = fc
      .tuple(
        fc.nat(text.length - 1),
        fc.integer({ min: 1, max: 12 }),
        fc.constantFrom('person', 'place', 'date', 'age', 'family', 'pet'),
      )
      .map(([start, length, category]) => ({
        segmentId: 's0',
        start,
        end: Math.min(start + length, text.length),
        category,
      }));
    const orders = fc
      .tuple(fc.subarray(mentions), fc.array(stray, { maxLength: 3 }))
      .chain((both) => {
        const all = both.flat();
        return fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }));
      });
    fc.assert(
      fc.property(orders, ([hides, shuffled]) => {
        const { spans, edits } = edit(pseudonymiser, content, hides);
        // A copy of the content has nothing remembered for it.
        expect(edit(pseudonymiser, structuredClone(content), shuffled).edits).toEqual(edits);
        edits.forEach(({ start, end }, at) => {
          expect(start).toBeGreaterThanOrEqual(edits[at - 1]?.end ?? 0);
          expect(start <= spans[at].start && spans[at].end <= end).toBe(true);
        });
      }),
      { numRuns: 25 },
    );
  },
);

test.each(SCHEMES.map(({ name }) => name))(
  'with %s, no part of overlapping mentions survives',
  async (scheme) => {
    const { content } = markedUp('At the Ida Roth Street Clinic today');
    const hides = [
      { segmentId: 's0', start: 7, end: 15, category: 'person' },
      { segmentId: 's0', start: 11, end: 22, category: 'place' },
      { segmentId: 's0', start: 16, end: 29, category: 'organisation' },
    ];
    const { edits } = edit(await pseudonymiserFor(scheme, 'en'), content, hides);
    expect(textsAfter(content, edits)[0]).not.toMatch(/Ida|Roth|Street|Clinic/);
  },
);

test('what a scheme keeps is replaced all the same once it is hidden, and a paraphrase is used as typed', async () => {
  const { content, mentions } = markedUp('[Virtaselle], [occupation:kokki]');
  const hides = [{ ...mentions[0], replacement: 'eräs mies' }, mentions[1]];
  const { edits } = edit(await pseudonymiserFor('letters', 'fi'), content, hides);
  expect(textsAfter(content, edits)).toEqual(['eräs mies, Occupation#1']);
});

test('a replacement that is typed later takes the place of the remembered one', async () => {
  const { content, mentions } = markedUp('[Ida] left.');
  const pseudonymiser = await pseudonymiserFor('numbered', 'en');
  const after = (edits) => textsAfter(content, edit(pseudonymiser, content, mentions, edits).edits);
  expect(after({})).toEqual(['Name#1 left.']);
  expect(after({ replacement: new Map([['person:ida', 'Eve']]) })).toEqual(['Eve left.']);
});

test('a placeholder takes its tags from the analysis, and lemmas and ids stay plain', async () => {
  const segments = [
    { id: 'u', tier: 'orth', text: 'Пожнясяньыс' },
    { id: 'w', tier: 'word', role: 'word', parentId: 'u', text: 'Пожнясяньыс' },
    { id: 'l', tier: 'lemma', role: 'lemma', parentId: 'w', text: 'Пожня' },
    { id: 't', tier: 'morph', role: 'tag', parentId: 'l', text: 'N+Prop+Sem/Plc+Sg+Egr+PxSg3' },
    { id: 'f', tier: 'File name', hidden: true, text: 'Пожня' },
  ];
  const content = { segments };
  const hides = [whole(segments[0], 'place'), whole(segments[4], 'place')];
  const { edits } = edit(await pseudonymiserFor('corpus', 'kpv'), content, hides);
  const tagged = 'Place#1+Sem/Plc+Sg+Egr+PxSg3';
  expect(textsAfter(content, edits)).toEqual([
    tagged,
    tagged,
    'Place#1',
    segments[3].text,
    'Place#1',
  ]);
});

test.each(['translation', 'gloss', 'mouthing'])(
  'a name that is hidden by its own decision on a %s tier has the number of the spoken one',
  async (role) => {
    const segments = [
      { id: 'u', tier: 'speech', text: 'Маша' },
      { id: 'd', tier: role, role, parentId: 'u', text: 'Curly' },
    ];
    const hides = segments.map((segment) => whole(segment));
    const { edits } = edit(await pseudonymiserFor('numbered', 'ru'), { segments }, hides);
    expect(textsAfter({ segments }, edits)).toEqual(['Name#1', 'Name#1']);
  },
);

test.each([
  [
    'en',
    { otherwise: { strategy: 'kept' }, categories: { place: { strategy: 'letter' } } },
    '[Ida] in [place:Ulm]',
    ['Ulm'],
  ],
  [
    'fi',
    { keepNames: ['Sauli Niinistö'] },
    '[Sauli Niinistölle], [Niinistön] ja [Saulille]',
    ['Saulille'],
  ],
  ['ru', { keepNames: ['Пушкин'] }, 'о [Пушкине] и [Анне Пушкиной]', ['Анне Пушкиной']],
  ['en', { keepBeside: ['Judge'] }, 'Judge [Anna Roe] heard [Tom Fox]. [Roe] ruled.', ['Tom Fox']],
  [
    'en',
    { keepBeside: ['Judge'] },
    '[Anna Roe], Judge. Said [Mary], Judge [Fox] nodding.',
    ['Mary'],
  ],
  ['en', { keepBeside: ['Judge'] }, 'Judge [Roe] heard [Tom Roe]. [Roe] wept.', ['Tom Roe', 'Roe']],
  ['en', { keepBeside: ['Judge'] }, 'Ask the judge. [Mary] did.', ['Mary']],
  ['fi', { keepBeside: ['tuomari'] }, 'tuomarille [Virtaselle], ja [Virtanen]', []],
  [
    'en',
    { keepPlacesAbove: 1_000_000 },
    '[place:Munich], [place:Bonn], [London]',
    ['Bonn', 'London'],
  ],
  [
    'de',
    { keepNationalities: true },
    '[other:Türkin], [place:polnischen], [place:Bonner]',
    ['Bonner'],
  ],
  [
    'fi',
    { keepNationalities: true },
    '[other:ruotsalaisen], [other:saksaa], [place:oululainen]',
    ['oululainen'],
  ],
])('in %s, %j leaves open only the rest of %s', async (language, changes, source, expected) => {
  const { content, mentions, text } = markedUp(source);
  const open = (await pseudonymiserFor('numbered', language, changes)).toDecide(content, mentions);
  expect(open.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test.each([
  ['numbered', 'en', []],
  ['letters', 'fi', ['pseudonyms/names-fi.json.gz']],
])('%s in %s loads only what it needs', async (name, language, expected) => {
  const loaded = [];
  const scheme = SCHEMES.find((each) => each.name === name);
  await createPseudonymiser({ scheme, language, seed: '' }, (path) => {
    loaded.push(path);
    return loadAssetFromDisk(path);
  });
  expect(loaded).toEqual(expected);
});

test('each shipped scheme survives its export as JSON', () => {
  expect(SCHEMES.map((scheme) => parseScheme(JSON.parse(JSON.stringify(scheme))))).toEqual(SCHEMES);
});

test('a subtitle that carries on a sentence gets no capital', async () => {
  const segments = ['We went to', 'Ulm by train.', 'Ulm was cold.'].map((text, at) => {
    return { id: `s${at}`, tier: 'Cues', text, time: { start: at, end: at + 1 } };
  });
  const hides = [{ segmentId: 's1', start: 0, end: 3, category: 'place' }];
  const { edits } = edit(await pseudonymiserFor('letters', 'en'), { segments }, hides);
  expect(textsAfter({ segments }, edits).join(' ')).toBe(
    'We went to place A by train. Place A was cold.',
  );
});
