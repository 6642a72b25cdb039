// A reviewer's answers: marks and verdicts.
import { z } from 'zod';
import { type Place, proseSchema } from '@/lib/model/release';
import { timePlace } from '@/lib/release/check/finding';
import type { Input } from '../api/route';
import { audit } from '../audit';
import type { Release, ReviewLink, Transaction } from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { documentsFor, folderWithDocument, type ReviewCall, whileOpen } from './candidates';
import { storeComment } from './comments';

const MAX_MARKS = 2000;
export const markSchema = z.union([
  z.object({ passage: z.int().nonnegative(), comment: proseSchema }),
  z
    .object({ start: z.number(), end: z.number(), comment: proseSchema })
    .refine(({ start, end }) => start < end, 'must end after it starts'),
]);

export async function recordVerdict(
  tx: Transaction,
  link: ReviewLink,
  release: Release,
  verdict: { approves: boolean; comment?: string },
): Promise<void> {
  const key = { linkId: link.id, hash: release.hash! };
  await tx.reviewVerdict.upsert({
    where: { linkId_hash: key },
    create: { ...key, documentIds: documentsFor(link, release), comment: '', ...verdict },
    update: verdict,
  });
  const action = verdict.approves ? 'release.approve' : 'release.object';
  await audit(tx, {
    projectId: link.projectId,
    actor: { name: link.name },
    action,
    subject: { detail: `no. ${release.number}` },
  });
}

/**
 * A mark counts as an objection, and shows to the team as a comment at its place in the original.
 */
export async function addMark(
  call: ReviewCall & Input<z.infer<typeof markSchema>>,
): Promise<string> {
  const { link, sync } = call;
  const documentId = call.param('documentId');
  const folder = await folderWithDocument(call, 'mark');
  const mark = await call.body();
  const passage =
    'passage' in mark
      ? (await folder.need(`review/${documentId}.json`)).passages[mark.passage]
      : undefined;
  if ('passage' in mark && !passage) throw notFound();
  const range =
    ('passage' in mark &&
      (await folder.need(`restricted/origins/${documentId}.json`)).origins[mark.passage]) ||
    undefined;
  const time = 'passage' in mark ? passage!.time : { start: mark.start, end: mark.end };
  const place: Place = passage
    ? { label: passage.text, text: range, time: time?.start }
    : timePlace(time!);
  const quote = passage && !range ? ` “${passage.text}”` : '';

  const stored = await whileOpen(call, async (tx, release) => {
    const where = { releaseId: release.id, linkId: link.id };
    if ((await tx.reviewMark.count({ where })) >= MAX_MARKS)
      throw new HttpError(
        409,
        'too-many',
        'That is too many marks. Ask for the whole document to be left out.',
      );
    const comment = await storeComment(tx, link, documentId, {
      text: `Do not publish${quote}. ${mark.comment}`.trim(),
      range,
      time,
    });
    const placeJson: object = { ...place };
    await tx.reviewMark.create({
      data: { id: comment.id, ...where, documentId, ...mark, place: placeJson },
    });
    await recordVerdict(tx, link, release, { approves: false });
    return comment;
  });
  await sync.announceUpdate(stored.name);
  return stored.id;
}
