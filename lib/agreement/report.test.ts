import { expect, test } from 'vitest';
import { measureAgreement } from '.';
import { compareMethods } from './methods';
import { REPORT_FORMATS } from './report-files';

function report(name: string, basis = 'alone', others: object = { B: [] }) {
  const span = { start: 0, end: 5, category: name, entity: 'marta' };
  const documents = [
    { id: name, text: 'Marta sings', annotators: { [name]: [span], ...others }, final: [span] },
  ];
  const all = {
    ...measureAgreement({ documents }, basis),
    others: [],
    methods: compareMethods(documents),
  };
  const { html, csv, json } = REPORT_FORMATS;
  return {
    page: html.write(all),
    csv: new TextDecoder().decode(csv.write(all)),
    json: json.write(all),
  };
}

test('the report holds none of the text, and refers to no other file', () => {
  expect(Object.values(report('A')).join()).not.toMatch(/Marta|sings|src=|href=|url\(/i);
});

test('names of people, documents and categories stay text', () => {
  const { page } = report('<img src="x">');
  expect(page).not.toContain('<img');
  expect(page).toContain('&#60;img');
  const { csv } = report('=1+1');
  expect(csv).toContain(",'=1+1,");
  expect(csv).not.toMatch(/,=/);
});

test('a figure below zero stays a number in the table', () => {
  const { csv } = report('A', 'alone', { B: [{ start: 6, end: 11, category: 'A' }] });
  expect(csv).toContain('alone,overall,,A and B,cohenKappa,-1,');
});

test.each([
  ['together', 'was not independent'],
  ['proposals', 'was not independent'],
  ['unknown', 'is not known to be independent'],
])(
  'work on the basis “%s” is labelled, and gives no estimate of what was missed',
  (basis, label) => {
    const { page, json } = report('A', basis);
    expect(page).toContain(label);
    expect(report('A').page).not.toContain(label);
    expect(JSON.parse(json).unseen.reasons.missedByAll).toMatch(/needs independent work/);
  },
);

test('an undefined figure says why, and shows no number', () => {
  const { page } = report('A', 'alone', {});
  expect(page).toContain('No two people finished the same document.');
  expect(page).not.toMatch(/\d\.\d{3}|NaN|null/);
});
