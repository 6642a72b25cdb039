// Making a candidate, and changing one under the lock of its project.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { ALL_MEDIA } from '@/lib/model/media-choice';
import { ACCESS_LEVELS, type ReleaseDetail, releaseOptionsSchema } from '@/lib/model/release';
import { type Input, type MemberCall, noContent } from '../api/route';
import { auditCall } from '../audit';
import { documentsAmong } from '../content';
import { lockProject, type Release, type Transaction } from '../db/database';
import { HttpError } from '../http/errors';
import { updateReleaseStages } from '../progress';
import { UNDER_WAY } from '../queue/awaited-job';
import { enqueue } from '../queue/enqueue';
import { checkLeftOut } from '../recordings';
import { inspectRelease } from './detail';
import { laterFindingsOf } from './later';
import { enforce } from './refusals';

export const candidateSchema = z.object({
  documentIds: z.array(z.guid()).optional(),
  access: z.enum(ACCESS_LEVELS),
  options: releaseOptionsSchema,
});

export function releaseIn({ db, param }: MemberCall): Promise<Release> {
  return db.release.findUniqueOrThrow({ where: { id: param('releaseId') } });
}

/**
 * Changes a candidate, if the rules allow the action once it has been checked against all that has
 * been saved. Verdicts and consent cannot change meanwhile, as they take the same lock.
 */
export async function withCandidate(
  call: MemberCall,
  action: 'change' | 'open-review' | 'publish',
  change: (tx: Transaction, detail: ReleaseDetail) => Promise<unknown>,
): Promise<Response> {
  const later = await laterFindingsOf(call, await releaseIn(call));
  await call.db.$transaction(async (tx) => {
    await lockProject(tx, call.projectId);
    const { detail, facts } = await inspectRelease(
      { ...call, db: tx },
      call.param('releaseId'),
      later,
    );
    // A closed candidate is refused for that alone, whatever else stands in the way.
    enforce('change', facts);
    enforce(action, facts);
    await change(tx, detail);
    await updateReleaseStages(tx, call.projectId);
  });
  return noContent();
}

export function supersedeEarlier(
  tx: Transaction,
  { projectId, number, documentIds }: ReleaseDetail,
): Promise<unknown> {
  return tx.release.updateMany({
    where: {
      projectId,
      number: { lt: number },
      documentIds: { hasSome: documentIds },
      publishedAt: null,
      supersededAt: null,
    },
    data: { supersededAt: new Date() },
  });
}

export async function makeCandidate(
  call: MemberCall & Input<z.infer<typeof candidateSchema>>,
): Promise<Release> {
  const { db, projectId } = call;
  const { documentIds: asked, access, options } = await call.body();
  const documentIds = await documentsAmong(db, projectId, asked);
  const replacing = await db.track.findFirst({
    where: { documentId: { in: documentIds }, replacesId: { not: null }, ...UNDER_WAY },
  });
  if (replacing) {
    const message = `${replacing.fileName} is about to replace a recording. Wait for that.`;
    throw new HttpError(409, 'blocked', message);
  }
  await checkLeftOut(db, documentIds, options.media ?? ALL_MEDIA);
  return db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    await documentsAmong(tx, projectId, documentIds);
    const { _max } = await tx.release.aggregate({ where: { projectId }, _max: { number: true } });
    const number = (_max.number ?? 0) + 1;
    const data = { projectId, number, documentIds, access, options };
    const release = await tx.release.create({ data: { ...data, id: randomUUID() } });
    await enqueue(tx, 'render-release', release.id);
    await auditCall({ ...call, db: tx }, 'release.make', { detail: `no. ${number}` });
    return release;
  });
}
