// The findings about the state of the work, such as open disagreements or missing consent. No file
// is read for them.
import { disagreementsOf } from '@/lib/adjudication/disagreements';
import type { Proposal } from '@/lib/model/mention';
import {
  ACCESS_LABELS,
  type Finding,
  type FindingKind,
  type ParticipantView,
  type Place,
} from '@/lib/model/release';
import { openMasks } from '@/lib/plan/masks';
import { counted } from '@/lib/text/plural';
import { type Candidate, sharesDocument } from '../approval';
import { allTracksOf, type ReleaseDocument } from '../document';
import { finding, textPlace, timePlace } from './finding';
import { timingFindings } from './timing';

/** `expected` are the people to whom the document is assigned. */
export function processFindings(
  document: ReleaseDocument,
  open: readonly Proposal[],
  expected: readonly string[],
): Finding[] {
  const { id, fileName, content, plan, tracks, layers, finishes = [] } = document;
  const findings: Finding[] = [];
  function add(kind: FindingKind, message: string, places?: readonly Place[]): void {
    if (places?.length !== 0) findings.push(finding(kind, id, message, places));
  }
  const offsetOf = (trackId?: string): number | undefined =>
    allTracksOf(document).find((track) => track.id === trackId)?.offset;

  for (const { among, count } of document.unreadable ?? [])
    add(
      'unreadable',
      `${fileName}: ${counted(count, 'damaged record')} among ${among}, which may have hidden something.`,
    );
  add(
    'undecided',
    `${fileName}: ${counted(open.length, 'undecided proposal')} left in the text.`,
    open.map((each) => textPlace(content, each)),
  );
  const disagreements = disagreementsOf(document).map(({ text, time, trackId }) =>
    text ? textPlace(content, text) : timePlace(time!, offsetOf(trackId)),
  );
  add(
    'disagreement',
    `${fileName}: ${counted(disagreements.length, 'disagreement')} without a ruling.`,
    disagreements,
  );

  const working = new Set([
    ...expected,
    ...layers.filter(({ decisions }) => decisions.length > 0).map(({ ownerId }) => ownerId),
  ]);
  for (const { ownerId } of finishes) working.delete(ownerId);
  if (finishes.length === 0) add('unfinished', `Nobody has finished ${fileName}.`);
  else if (working.size > 0)
    add('unfinished', `${fileName} is not finished by ${working.size} of its annotators.`);

  findings.push(...timingFindings(document));
  const unconfirmed = openMasks(plan, allTracksOf(document))
    .filter(({ trackId }) => tracks.some((track) => track.id === trackId && track.hasPicture))
    .map(({ time }) => timePlace(time));
  add(
    'unconfirmed',
    `${fileName}: ${counted(unconfirmed.length, 'stretch', 'stretches')} in which a view is all black until someone decides on its mask.`,
    unconfirmed,
  );
  for (const track of tracks.filter(({ hasPicture }) => hasPicture)) {
    if (!plan.masks.some(({ trackId }) => trackId === track.id))
      add('unmasked', `Nobody has drawn a mask on ${track.fileName}.`);
  }
  return findings;
}

/**
 * Consent is read from the project's record as it is now, so mending such a finding needs no new
 * candidate.
 */
export function consentFindings(
  candidate: Candidate,
  fileNames: ReadonlyMap<string, string>,
  participants: readonly ParticipantView[],
): Finding[] {
  const { documentIds, access } = candidate;
  const recorded = new Set(participants.flatMap((each) => each.documentIds));
  const unrecorded = documentIds.filter((id) => !recorded.has(id));
  const unasked = participants.filter(
    (each) =>
      ![...each.given, ...each.withdrawn].includes(access) && sharesDocument(each, candidate),
  );
  const names = unrecorded.map((id) => fileNames.get(id) ?? 'a deleted document').join(', ');
  return [
    ...(unrecorded.length > 0
      ? [finding('consent', undefined, `No participant is recorded for ${names}.`)]
      : []),
    ...unasked.map(({ name }) =>
      finding('consent', undefined, `${name} has not consented to “${ACCESS_LABELS[access]}”.`),
    ),
  ];
}
