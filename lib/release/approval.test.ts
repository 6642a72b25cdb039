import { expect, test } from 'vitest';
import { approvalBlockers } from './approval';

const candidate = { hash: 'new', documentIds: ['a', 'b'], access: 'open' };
const said = (hash, approves, documentIds = ['a', 'b']) => ({ hash, approves, documentIds });
const reviewer = (name, verdicts, more = {}) => ({
  name,
  documentIds: ['a', 'b'],
  required: false,
  revokedAt: null,
  verdicts,
  ...more,
});
const ANN = reviewer('Ann', [said('new', true)]);
const SHORT = 'Each document needs 1 approval. Still short: ';

test.each([
  ['one approval of these files is enough', [ANN], []],
  [
    'an approval of other files is none',
    [reviewer('Ann', [said('old', true)])],
    [`${SHORT}2 documents.`],
  ],
  [
    'an approval holds only for that person’s documents',
    [{ ...ANN, documentIds: ['a'] }],
    [`${SHORT}1 document.`],
  ],
  ['a revoked link approves nothing', [{ ...ANN, revokedAt: 1 }], [`${SHORT}2 documents.`]],
  [
    'one objection blocks, revoked or not',
    [ANN, reviewer('Bo', [said('new', false)], { revokedAt: 1 })],
    ['Bo asks for changes.'],
  ],
  [
    'a required person is waited for',
    [ANN, reviewer('Bo', [], { required: true })],
    ['Bo has yet to approve.'],
  ],
  [
    'but not for others’ documents',
    [ANN, reviewer('Bo', [], { required: true, documentIds: ['c'] })],
    [],
  ],
  [
    'an objection waits for its author, whatever they approved of other documents since',
    [ANN, reviewer('Bo', [said('other', true, ['b']), said('old', false)])],
    ['Bo objected to an earlier candidate, and has not answered this one.'],
  ],
  ['and ends with their approval', [reviewer('Bo', [said('new', true), said('old', false)])], []],
])('%s', (_title, reviewers, blockers) => {
  expect(approvalBlockers(candidate, reviewers, 1)).toEqual(blockers);
});
