import { createHash } from 'node:crypto';
import { createDetector } from '@/lib/detect';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { InputError } from '@/lib/model/errors';
import type { Proposal } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { assetLoaderFor } from '@/lib/system/assets';
import { withAnalyses } from '../detection';
import type { Stores } from '../services';

export function stampOf(...sources: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(sources)).digest('base64url');
}

/** What the recognisers find in a document, without the reasons, which may quote it. */
export async function proposalsIn(
  { db, storage }: Stores,
  documentId: string,
  content: Content,
  settings: DetectSettings,
  signal?: AbortSignal,
): Promise<Proposal[]> {
  // The text under a segment's id never changes, but corrections and recordings add segments.
  const stamp = stampOf(
    settings,
    content.segments.map(({ id }) => id),
  );
  const cached = await db.proposalCache.findUnique({ where: { documentId, stamp } });
  if (cached) return cached.proposals as unknown as Proposal[];

  const complete = await withAnalyses(settings, async () => content);
  const detector = await createDetector(complete, assetLoaderFor(storage.root));
  if (detector.failures.length > 0) throw new InputError(detector.failures.join(' '));
  const found = await detector.detect(content.segments, { signal });
  const proposals = found.map((proposal) => ({ ...proposal, reasons: [] }));
  await db.$executeRaw`
    INSERT INTO "ProposalCache" SELECT id, ${stamp}, ${JSON.stringify(proposals)}::jsonb
    FROM "Document" WHERE id = ${documentId}
    ON CONFLICT ("documentId") DO UPDATE SET stamp = excluded.stamp, proposals = excluded.proposals`;
  return proposals;
}
