import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measureAgreement } from '.';

/** A document of one-letter words, from each person's category for each word. "-" is unmarked. */
function labelled(id: string, rows: Record<string, string[]>) {
  const spansOf = (row: string[]) =>
    row.flatMap((category, i) =>
      category === '-' ? [] : { start: 2 * i, end: 2 * i + 1, category },
    );
  const annotators = Object.entries(rows).map(([name, row]) => [name, spansOf(row)]);
  const text = 'w '.repeat(Object.values(rows)[0].length);
  return { id, text, annotators: Object.fromEntries(annotators) };
}

const span = (start: number, end: number, category = 'person') => ({ start, end, category });
const measureOne = (text: string, annotators) =>
  measureAgreement({ documents: [{ id: 'a', text, annotators }] });

describe('published examples', () => {
  test('nominal α with missing values (Krippendorff)', () => {
    const rows = { A: '123321412...', B: '1233224125.3', C: '.3332342251.', D: '12332441251.' };
    const documents = Array.from({ length: 12 }, (_, unit) => {
      const present = Object.entries(rows).filter(([, row]) => row[unit] !== '.');
      return labelled(
        `${unit}`,
        Object.fromEntries(present.map(([name, row]) => [name, [row[unit]]])),
      );
    });
    expect(measureAgreement({ documents }).nominalAlpha).toBeCloseTo(0.743421, 6);
  });

  test('κ for two (Cohen 1960), with unmarked as one of the categories', () => {
    const table = [
      [88, 14, 18],
      [10, 40, 10],
      [2, 6, 12],
    ];
    const cells = table.flatMap((row, a) =>
      row.flatMap((n, b) => Array(n).fill(['-xy'[a], '-xy'[b]])),
    );
    const document = labelled('a', { A: cells.map(([a]) => a), B: cells.map(([, b]) => b) });
    expect(measureAgreement({ documents: [document] }).pairs[0].cohenKappa).toBeCloseTo(
      0.491525,
      6,
    );
  });

  test('κ for fourteen (Fleiss)', () => {
    const items =
      '0 0 0 0 14|0 2 6 4 2|0 0 3 5 6|0 3 9 2 0|2 2 8 1 1|7 7 0 0 0|3 2 6 3 0|2 5 3 2 2|6 5 2 1 0|0 2 2 3 7'
        .split('|')
        .map((item) =>
          item.split(' ').flatMap((n, category) => Array(Number(n)).fill(`${category}`)),
        );
    const rows = Array.from({ length: 14 }, (_, rater) => [
      `${rater}`,
      items.map((item) => item[rater]),
    ]);
    const documents = [labelled('a', Object.fromEntries(rows))];
    expect(measureAgreement({ documents }).fleissKappa).toBeCloseTo(0.209931, 6);
  });

  test('unitizing α (Krippendorff 2004), pooled and by category', () => {
    const unit = (category: string, start: number, length: number) =>
      span(start - 150, start - 150 + length, category);
    const k = [unit('k', 180, 60), unit('k', 300, 50)];
    const agreement = measureOne('x'.repeat(300), {
      A: [unit('c', 225, 70), unit('c', 370, 30), ...k],
      B: [unit('c', 220, 80), unit('c', 355, 20), unit('c', 400, 20), ...k],
    });
    expect(agreement.unitizingAlpha).toBeCloseTo(0.858665, 6);
    expect(agreement.byCategory).toMatchObject([
      { category: 'c', unitizingAlpha: expect.closeTo(0.728599, 6) },
      { category: 'k', unitizingAlpha: 1 },
    ]);
  });
});

test('span F1 pairs each span once, and only within its category', () => {
  const { pairs } = measureOne('Ann Lee met Bo in Rome', {
    A: [span(0, 7), span(12, 14), span(18, 22, 'place')],
    B: [span(0, 3), span(4, 7), span(12, 14), span(18, 22)],
  });
  expect(pairs).toMatchObject([{ exactF1: 2 / 7, overlapF1: 4 / 7 }]);
});

test('overlapping spans of one category are joined, and a word goes to the longest span', () => {
  const agreement = measureOne('the Bank of Rome', {
    A: [span(4, 11, 'organisation'), span(9, 16, 'organisation'), span(12, 16, 'place')],
    B: [span(4, 16, 'organisation')],
  });
  expect(agreement.pairs).toMatchObject([{ cohenKappa: 1, exactF1: 2 / 3 }]);
});

test('the case of a category makes no difference', () => {
  const agreement = measureOne('Ann sings', { A: [span(0, 3, 'PER')], B: [span(0, 3, 'per')] });
  expect(agreement).toMatchObject({ nominalAlpha: 1, byCategory: [{ category: 'PER' }] });
});

test('words are found in any script, with offsets in UTF-16 code units', () => {
  const agreement = measureOne('😀 Ӧньӧ, l’été 田中', { A: [span(3, 4)], B: [span(6, 8)] });
  expect(agreement).toMatchObject({ words: 5, nominalAlpha: 1 });
});

test('only people who annotated the same document are compared', () => {
  const shared = [
    labelled('1', { A: [...'x--x'], B: [...'x---'] }),
    labelled('2', { C: [...'x-'], B: [...'x-'] }),
  ];
  const all = measureAgreement({ documents: [...shared, labelled('3', { D: [...'yyy'] })] });
  expect(all.pairs.map((pair) => pair.annotators.join(''))).toEqual(['AB', 'BC']);
  expect({ ...all, byDocument: all.byDocument.slice(0, 2) }).toEqual(
    measureAgreement({ documents: shared }),
  );
  expect(all.byDocument[2].reasons.nominalAlpha).toMatch(/No two people/);
});

test.each([
  ['one annotator', 'Ann is in', { A: [span(0, 3)] }],
  ['no marks', 'Ann is in', { A: [], B: [] }],
  ['no text', '', { A: [], B: [] }],
])('with %s, every measure is null and has a reason', (_, text, annotators) => {
  const agreement = measureOne(text, annotators);
  for (const name of ['nominalAlpha', 'fleissKappa', 'unitizingAlpha']) {
    expect(agreement[name]).toBeNull();
    expect(agreement.reasons[name]).toMatch(/\w/);
  }
  for (const pair of agreement.pairs) {
    expect(pair).toMatchObject({ cohenKappa: null, exactF1: null, overlapF1: null });
  }
});

const threeRows = fc.array(
  fc.array(fc.constantFrom('-', '-', 'x', 'y'), { minLength: 12, maxLength: 12 }),
  { minLength: 3, maxLength: 3 },
);
const near = (value: number | null) => (value === null ? null : expect.closeTo(value, 9));

test('cutting a document in two changes no overall figure', () => {
  fc.assert(
    fc.property(threeRows, fc.integer({ min: 1, max: 11 }), (rows, cut) => {
      const part = (from: number, to: number) =>
        labelled(`${from}`, Object.fromEntries(rows.map((row, i) => [i, row.slice(from, to)])));
      const whole = measureAgreement({ documents: [part(0, 12)] });
      expect(measureAgreement({ documents: [part(0, cut), part(cut, 12)] })).toMatchObject({
        nominalAlpha: near(whole.nominalAlpha),
        fleissKappa: near(whole.fleissKappa),
        unitizingAlpha: near(whole.unitizingAlpha),
      });
    }),
  );
});

test('a category scores as it would if it were the only one', () => {
  fc.assert(
    fc.property(threeRows, (rows) => {
      const measure = (rows: string[][]) =>
        measureAgreement({ documents: [labelled('a', { ...rows })] });
      const x = measure(rows).byCategory.find(({ category }) => category === 'x');
      fc.pre(x !== undefined);
      const alone = measure(rows.map((row) => row.map((label) => (label === 'x' ? label : '-'))));
      expect(x).toMatchObject({
        nominalAlpha: near(alone.nominalAlpha),
        fleissKappa: near(alone.fleissKappa),
        pairs: alone.pairs.map((pair) => ({ cohenKappa: near(pair.cohenKappa) })),
      });
    }),
  );
});
