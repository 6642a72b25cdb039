import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indexOf } from '@/lib/model/segment-index';
import { MARGIN_SECONDS } from '@/lib/model/sound';
import { assignLabels, labelText } from '@/lib/pseudonyms/labels';
import { resolvePlans } from '.';

const contentOf = (...segments) => ({
  format: 'txt',
  media: [],
  notices: [],
  segments: segments.map((segment, i) => ({
    id: `s${i}`,
    tier: 'Text',
    ...(typeof segment === 'string' ? { text: segment } : segment),
  })),
});

let ids = 0;
function on(content, segment, text, verdict = 'hide', category = 'person') {
  const start = content.segments[segment].text.indexOf(text);
  const range = { segmentId: `s${segment}`, start, end: start + text.length };
  return { kind: 'mention', id: `d${ids++}`, at: 0, verdict, category, ...range };
}

const planOf = (content, layers, rulings = []) =>
  resolvePlans([
    { content, layers: layers.map((decisions, i) => ({ ownerId: `u${i}`, decisions })), rulings },
  ])[0];
const hiddenIn = (content, ...rest) => planOf(content, ...rest).spans.map(indexOf(content).textOf);

describe('where people disagree', () => {
  const content = contentOf('I met Maria Keller today');

  test('hide beats keep', () => {
    const layers = [[on(content, 0, 'Maria', 'keep')], [on(content, 0, 'Maria')]];
    expect(hiddenIn(content, layers)).toEqual(['Maria']);
  });

  test('no part of either range survives', () => {
    const layers = [[on(content, 0, 'met Maria')], [on(content, 0, 'Maria Keller')]];
    expect(hiddenIn(content, layers)).toEqual(['met Maria Keller']);
  });

  test('a ruling outranks what it saw, and a hide that it did not see reopens it', () => {
    const seen = on(content, 0, 'Maria');
    const ruling = { ...on(content, 0, 'Maria', 'keep'), by: 'judge', saw: [seen.id] };
    expect(hiddenIn(content, [[seen]], [ruling])).toEqual([]);
    expect(hiddenIn(content, [[seen], [on(content, 0, 'Maria')]], [ruling])).toEqual(['Maria']);
  });

  test('a decision outside the document is cut to it', () => {
    const beyond = { ...on(content, 0, 'today'), end: 999 };
    expect(hiddenIn(content, [[beyond, { ...beyond, segmentId: 'gone' }]])).toEqual(['today']);
  });

  test('any order gives one plan, and every decided character is hidden in it', () => {
    const text = contentOf('Anna met Ben and ANNA met Ben Roe', 'Roe told Anna');
    const decision = fc
      .record({
        id: fc.uuid(),
        segmentId: fc.constantFrom('s0', 's1'),
        start: fc.nat(12),
        length: fc.integer({ min: 1, max: 9 }),
        verdict: fc.constantFrom('hide', 'keep'),
        category: fc.constantFrom('person', 'place'),
      })
      .map(({ length, ...d }) => ({
        ...d,
        kind: 'mention',
        at: 0,
        end: Math.min(13, d.start + length),
      }));
    fc.assert(
      fc.property(fc.array(fc.array(decision)), (layers) => {
        const plan = planOf(text, layers);
        expect(planOf(text, layers.map((layer) => layer.toReversed()).toReversed())).toEqual(plan);
        for (const hide of layers.flat().filter(({ verdict }) => verdict === 'hide')) {
          const covers = (s) =>
            s.segmentId === hide.segmentId && s.start <= hide.start && s.end >= hide.end;
          expect(plan.spans.some(covers)).toBe(true);
        }
      }),
    );
  });
});

describe('a hidden name', () => {
  test('is hidden wherever it stands, unless someone keeps it there', () => {
    const content = contentOf('Will came', 'WILL will go', 'Will Smith', 'William');
    const layer = [on(content, 0, 'Will'), on(content, 2, 'Will Smith', 'keep')];
    expect(planOf(content, [layer]).spans.map((s) => [s.segmentId, s.start, s.cause])).toEqual([
      ['s0', 0, 'decision'],
      ['s1', 0, 'repeat'],
    ]);
  });

  test('is found in hidden text in any case, run together or in part', () => {
    const names = ['2014MariaKeller', 'keller_01', 'mariakeller', 'Mariage'];
    const content = contentOf('Maria Keller', ...names.map((text) => ({ text, hidden: true })));
    expect(hiddenIn(content, [[on(content, 0, 'Maria Keller')]])).toEqual([
      'Maria Keller',
      'MariaKeller',
      'keller',
      'mariakeller',
    ]);
  });

  test('has one number in all documents, by first appearance, and keeps a frozen one', () => {
    const first = contentOf('Ben and Maria Keller in Ulm');
    const second = contentOf('Keller and Ben');
    const layers = (...decisions) => [{ ownerId: 'u', decisions }];
    const spans = resolvePlans([
      {
        content: first,
        rulings: [],
        layers: layers(
          on(first, 0, 'Maria Keller'),
          on(first, 0, 'Ben'),
          on(first, 0, 'Ulm', 'hide', 'place'),
        ),
      },
      { content: second, rulings: [], layers: layers(on(second, 0, 'Keller')) },
    ]).flatMap((plan) => plan.spans);
    const labelled = (frozen) =>
      spans.map(({ entity }) => labelText(assignLabels(spans, frozen).get(entity.id)));
    expect(labelled([])).toEqual(['Name#1', 'Name#2', 'Place#1', 'Name#2', 'Name#1']);
    expect(labelled([{ entityId: 'person:maria keller', category: 'person', number: 1 }])).toEqual([
      'Name#2',
      'Name#1',
      'Place#1',
      'Name#1',
      'Name#2',
    ]);
  });
});

describe('the audio of a hidden mention', () => {
  const time = { start: 10, end: 14 };
  const words = [{ start: 3, end: 7, time: { start: 11, end: 12 } }];
  const widened = (start, end) => ({ start: start - MARGIN_SECONDS, end: end + MARGIN_SECONDS });

  test('follows word times, but only if they cover all of it', () => {
    const content = contentOf({ text: 'Hi Anna Roe', time, words });
    expect(planOf(content, [[on(content, 0, 'Anna')]]).regions).toMatchObject([widened(11, 12)]);
    expect(planOf(content, [[on(content, 0, 'Anna Roe')]]).regions).toMatchObject([
      widened(10, 14),
    ]);
  });

  test('is a marked region in place of the utterance, until the mention grows', () => {
    const content = contentOf({ text: 'Hi Anna Roe', time });
    const mention = on(content, 0, 'Anna');
    const region = { kind: 'region', id: 'r', at: 0, verdict: 'hide', start: 11, end: 12, mention };
    expect(planOf(content, [[mention, region]]).regions).toEqual([{ start: 11, end: 12 }]);
    expect(
      planOf(content, [[mention, region], [on(content, 0, 'Anna Roe')]]).regions,
    ).toMatchObject([widened(10, 14), { start: 11, end: 12 }]);
  });

  test('is flagged when no time is known', () => {
    const content = contentOf('Hi Anna');
    expect(planOf(content, [[on(content, 0, 'Anna')]])).toMatchObject({
      regions: [],
      untimed: [{ start: 3 }],
    });
  });
});

test('the scheme sets the margin and the sound, and a region may choose its own', () => {
  const content = contentOf(
    { text: 'I met Maria', time: { start: 1, end: 3 } },
    { text: 'Ulm.', time: { start: 5, end: 6 } },
  );
  const drawn = { kind: 'region', id: 'r', at: 0, verdict: 'hide', start: 8, end: 9, sound: 'hum' };
  const decisions = [on(content, 0, 'Maria'), on(content, 1, 'Ulm'), drawn];
  const scheme = { sound: 'tone', marginSeconds: 0.25 };
  const [{ regions }] = resolvePlans([{ content, layers: [{ decisions }], rulings: [] }], [], {
    scheme,
  });
  expect(regions.map(({ start, end, sound, isWhole }) => [start, end, sound, isWhole])).toEqual([
    [0.75, 3.25, 'tone', true],
    [4.75, 6.25, 'tone', undefined],
    [8, 9, 'hum', undefined],
  ]);
});
