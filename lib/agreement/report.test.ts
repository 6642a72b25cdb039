import { expect, test } from 'vitest';
import { measureAgreement } from '.';
import { renderAgreementReport } from './report';

function report(name: string, independent = true, others = { B: [] }) {
  const annotators = { [name]: [{ start: 0, end: 5, category: name }], ...others };
  const agreement = measureAgreement({
    documents: [{ id: name, text: 'Marta sings', annotators }],
  });
  return renderAgreementReport(agreement, { independent });
}

test('the report holds none of the text, and refers to no other file', () => {
  expect(report('A')).not.toMatch(/Marta|sings|src=|href=|url\(/);
});

test('names of people, documents and categories stay text', () => {
  const page = report('<img src="x">');
  expect(page).not.toContain('<img');
  expect(page.match(/&#60;img/g)).toHaveLength(3);
});

test('work that was not independent is labelled so', () => {
  expect(report('A', false)).toContain('was not independent');
  expect(report('A', true)).not.toContain('not independent');
});

test('an undefined figure says why, and shows no number', () => {
  const page = report('A', true, {});
  expect(page).toContain('No two people annotated the same document.');
  expect(page).not.toMatch(/\d\.\d{3}|NaN|null/);
});
