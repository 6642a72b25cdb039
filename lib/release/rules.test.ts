import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ACCESS_LEVELS } from '@/lib/model/release';
import { decideRelease } from './rules';

const ANN = {
  ...{ name: 'Ann', documentIds: ['a', 'b'], required: false, revokedAt: null },
  verdicts: [{ hash: 'new', documentIds: ['a', 'b'], approves: true }],
};
const OPEN = { documentId: 'a' };
const WAIVED = { documentId: 'a', waiver: { reason: 'A common word' } };
const EVA = { name: 'Eva', documentIds: ['b'], withdrawn: ['open', 'academic'] };

/** A clean candidate in review that Ann has approved, with these changes. */
function factsWith({ stage = 'review', status = 'done', access = 'open', ...changes }) {
  return {
    release: { stage, status, access, documentIds: ['a', 'b'], hash: 'new' },
    ...{ participants: [], hasOriginals: true, reviewers: [ANN], approvalsNeeded: 1 },
    ...{ check: { findings: [] }, laterCheck: { findings: [] } },
    ...{ link: { documentIds: ['a'] }, visitor: {} },
    ...changes,
  };
}

const published = (access, visitor = {}) => ({ stage: 'published', access, visitor });

// prettier-ignore
test.each([
  ['change', 'a candidate in review', {}, []],
  ['change', 'a published release', { stage: 'published' }, ['published']],
  ['change', 'a superseded candidate', { stage: 'superseded' }, ['superseded']],

  ['open-review', 'no approval yet', { stage: 'candidate', reviewers: [] }, []],
  ['open-review', 'a waived finding', { check: { findings: [WAIVED] } }, []],
  ['open-review', 'an open finding', { check: { findings: [WAIVED, OPEN] } }, ['open-findings']],
  ['open-review', 'a check under way', { check: { findings: [], isChecking: true } }, ['checking']],
  ['open-review', 'a failed check', { check: { findings: [], failure: 'Damaged.' } }, ['check-failed']],
  ['open-review', 'no files yet', { status: 'running', hasOriginals: false }, ['unchecked']],
  ['open-review', 'a withdrawal', { participants: [EVA] }, ['consent-withdrawn']],
  ['open-review', 'a superseded candidate', { stage: 'superseded' }, ['superseded']],

  ['publish', 'a clean, approved candidate', {}, []],
  ['publish', 'no review where none is needed', { stage: 'candidate', reviewers: [], approvalsNeeded: 0 }, []],
  ['publish', 'too few approvals', { approvalsNeeded: 2 }, ['not-approved']],
  ['publish', 'a withdrawal from other levels', { access: 'request', participants: [EVA] }, []],
  ['publish', 'a withdrawal from other documents', { participants: [{ ...EVA, documentIds: ['c'] }] }, []],
  ['publish', 'a superseded candidate', { stage: 'superseded', reviewers: [] }, ['superseded']],
  ['publish', 'a published release', { stage: 'published' }, ['published']],

  ['download-package', 'an open finding', { stage: 'candidate', check: { findings: [OPEN] } }, []],
  ['download-package', 'deleted originals', { stage: 'published', hasOriginals: false }, []],
  ['download-package', 'a failed render', { status: 'failed' }, ['not-rendered']],
  ['download-package', 'a withdrawal', { participants: [EVA] }, ['consent-withdrawn']],
  ['download-originals', 'a withdrawal', { participants: [EVA] }, []],
  ['download-originals', 'no files yet', { status: 'queued', hasOriginals: false }, ['not-rendered']],
  ['download-originals', 'deleted originals', { stage: 'published', hasOriginals: false }, ['originals-deleted']],

  ['read-review', 'a candidate in review', {}, []],
  ['read-review', 'a candidate before review', { stage: 'candidate' }, ['review-closed']],
  ['read-review', 'a link to other documents', { link: { documentIds: ['c'] } }, ['review-closed']],
  ['read-review', 'a later finding', { laterCheck: { findings: [OPEN] } }, ['review-closed']],
  ['read-review', 'a later finding in a shared file', { laterCheck: { findings: [{}] } }, ['review-closed']],
  ['read-review', 'a later finding in another document', { laterCheck: { findings: [{ documentId: 'b' }] } }, []],
  ['read-review', 'a waived later finding', { laterCheck: { findings: [WAIVED] } }, []],
  ['read-review', 'a check under way', { laterCheck: { findings: [], isChecking: true } }, ['review-paused']],
  ['read-review', 'a failed check', { laterCheck: { findings: [], failure: 'Damaged.' } }, ['review-paused']],
  ['answer-review', 'a later finding', { laterCheck: { findings: [OPEN] } }, []],
  ['answer-review', 'a published release', { stage: 'published' }, ['review-closed']],

  ['view-publication', 'a withdrawal', { ...published('open'), participants: [EVA] }, []],
  ['request-access', 'a release on request', published('request'), []],
  ['request-access', 'an open release', published('open'), ['not-on-request']],
  ['download-publication', 'open access', published('open'), []],
  ['download-publication', 'a later finding', { ...published('open'), check: { findings: [OPEN] } }, []],
  ['download-publication', 'a withdrawal', { ...published('academic'), participants: [EVA] }, ['withdrawn']],
  ['download-publication', 'a stranger', published('academic'), ['sign-in']],
  ['download-publication', 'another account', published('academic', { account: { isAcademic: false } }), ['not-academic']],
  ['download-publication', 'an academic', published('academic', { account: { isAcademic: true } }), []],
  ['download-publication', 'no request', published('request', { account: { isAcademic: true } }), ['ask']],
  ['download-publication', 'an unanswered request', published('request', { request: { granted: null } }), ['waiting']],
  ['download-publication', 'a refused request', published('request', { request: { granted: false } }), ['refused']],
  ['download-publication', 'a granted request', published('request', { request: { granted: true } }), []],
])('%s with %s', (action, _title, changes, codes) => {
  const { isAllowed, reasons } = decideRelease(action, factsWith(changes));
  expect(reasons.map(({ code }) => code)).toEqual(codes);
  expect(isAllowed).toBe(codes.length === 0);
});

test('a manager is told all that stands in the way of publishing', () => {
  const check = { findings: [OPEN, OPEN, WAIVED], isChecking: true };
  const facts = factsWith({ participants: [EVA], check, reviewers: [] });
  expect(decideRelease('publish', facts).reasons.map(({ message }) => message)).toEqual([
    'Eva has withdrawn consent.',
    'The leak check has 2 open findings.',
    'It is being checked against the latest decisions. Wait for that.',
    'Each document needs 1 approval. Still short: 2 documents.',
  ]);
});

describe('in any state', () => {
  const PUBLIC = ['view-publication', 'request-access', 'download-publication'];
  const REVIEWING = ['answer-review', 'read-review'];
  const mostly = (usual, other) => fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, other);
  const documentIds = fc.subarray(['a', 'b', 'c'], { minLength: 1 });
  const check = fc.record({
    findings: mostly([], fc.subarray([OPEN, WAIVED, {}, { documentId: 'b' }])),
    isChecking: mostly(false, fc.boolean()),
    failure: mostly(undefined, fc.constant('The file of Eva is damaged.')),
  });
  const verdict = fc.record({
    hash: fc.constantFrom('new', 'old'),
    documentIds,
    approves: fc.boolean(),
  });
  const states = fc.record({
    release: fc.record({
      stage: fc.constantFrom('candidate', 'review', 'superseded', 'published'),
      status: mostly('done', fc.constantFrom('queued', 'running', 'failed')),
      access: fc.constantFrom(...ACCESS_LEVELS),
      hash: fc.constant('new'),
      documentIds,
    }),
    participants: fc.array(
      fc.record({ name: fc.constant('Eva'), documentIds, withdrawn: fc.subarray(ACCESS_LEVELS) }),
      { maxLength: 2 },
    ),
    hasOriginals: mostly(true, fc.boolean()),
    check,
    laterCheck: check,
    reviewers: fc.array(
      fc.record({
        ...{ name: fc.constant('Ann'), documentIds, required: fc.boolean() },
        revokedAt: mostly(null, fc.constant(1)),
        verdicts: fc.array(verdict, { maxLength: 1 }),
      }),
      { maxLength: 2 },
    ),
    approvalsNeeded: mostly(0, fc.nat(2)),
    link: fc.record({ documentIds }),
    visitor: fc.record({
      account: fc.option(fc.record({ isAcademic: fc.boolean() }), { nil: undefined }),
      request: fc.option(fc.record({ granted: fc.constantFrom(true, false, null) }), {
        nil: undefined,
      }),
    }),
  });
  const always = (holds) => () => fc.assert(fc.property(states, holds), { numRuns: 2000 });
  const allowed = (actions, facts) =>
    actions.filter((each) => decideRelease(each, facts).isAllowed);

  test(
    'a withdrawal stops review from opening, publishing, and every download of the package',
    always((facts) => {
      const { access, documentIds: ids } = facts.release;
      const eva = { name: 'Eva', documentIds: ids.slice(-1), withdrawn: [access] };
      const after = { ...facts, participants: [...facts.participants, eva] };
      const actions = ['open-review', 'publish', 'download-package', 'download-publication'];
      expect(allowed(actions, after)).toEqual([]);
    }),
  );

  test(
    'the public gets only what is published, and a reviewer only what is in review',
    always((facts) => {
      if (facts.release.stage !== 'published') expect(allowed(PUBLIC, facts)).toEqual([]);
      if (facts.release.stage !== 'review') expect(allowed(REVIEWING, facts)).toEqual([]);
    }),
  );

  test(
    'nothing leaves the team with an open finding, or before its check has ended',
    always((facts) => {
      const { findings, isChecking, failure } = facts.check;
      if (isChecking || failure || !facts.hasOriginals || findings.some((each) => !each.waiver))
        expect(allowed(['open-review', 'publish'], facts)).toEqual([]);
    }),
  );

  test(
    'an objection to these files stops publishing',
    always((facts) => {
      const { documentIds: ids } = facts.release;
      const verdicts = [{ hash: 'new', documentIds: ids, approves: false }];
      const reviewers = [...facts.reviewers, { ...ANN, documentIds: ids, verdicts }];
      expect(allowed(['publish'], { ...facts, reviewers })).toEqual([]);
    }),
  );

  test(
    'what is published or superseded never changes',
    always((facts) => {
      if (['published', 'superseded'].includes(facts.release.stage))
        expect(allowed(['change', 'open-review', 'publish'], facts)).toEqual([]);
    }),
  );

  test(
    'no refusal to a reviewer or the public names a person',
    always((facts) => {
      for (const action of [...PUBLIC, ...REVIEWING])
        expect(JSON.stringify(decideRelease(action, facts))).not.toMatch(/Eva|Ann/);
    }),
  );
});
