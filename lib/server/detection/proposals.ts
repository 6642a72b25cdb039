import { createHash } from 'node:crypto';
import { createDetector, type Detector } from '@/lib/detect';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { InputError } from '@/lib/model/errors';
import { memoisedFor } from '@/lib/model/memoised';
import type { Proposal } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { assetLoaderFor } from '@/lib/system/assets';
import type { Stores } from '../storage/stores';
import { withAnalyses } from './settings';

export function stampOf(...sources: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(sources)).digest('base64url');
}

/**
 * The start of a stamp's hash. The settings hold the list of names, which may be long, so they are
 * hashed once and the hash is copied for each document.
 */
const hashAfter = memoisedFor((settings: DetectSettings) =>
  createHash('sha256').update(`[${JSON.stringify(settings)},`),
);
const detectors = new WeakMap<DetectSettings, Detector>();

/**
 * One detector serves all documents, unless the language has an analyser, whose answers differ by
 * document.
 */
async function detectorFor(
  { storage }: Stores,
  settings: DetectSettings,
  content: Content,
): Promise<Detector> {
  const complete = await withAnalyses(settings, async () => content);
  const detector =
    detectors.get(complete) ?? (await createDetector(complete, assetLoaderFor(storage.root)));
  if (detector.failures.length > 0) throw new InputError(detector.failures.join(' '));
  detectors.set(complete, detector);
  return detector;
}

/**
 * Changes whenever the proposals could. The segments' ids are enough for that, since the text under
 * an id never changes.
 */
export function proposalsStampOf(settings: DetectSettings, { segments }: Content): string {
  const ids = JSON.stringify(segments.map(({ id }) => id));
  return hashAfter(settings).copy().update(`${ids}]`).digest('base64url');
}

/** What the recognisers find in a document, without the reasons, which may quote it. */
export async function proposalsIn(
  stores: Stores,
  documentId: string,
  content: Content,
  settings: DetectSettings,
  signal?: AbortSignal,
): Promise<Proposal[]> {
  const { db } = stores;
  const stamp = proposalsStampOf(settings, content);
  const cached = await db.proposalCache.findUnique({ where: { documentId, stamp } });
  if (cached) return cached.proposals as unknown as Proposal[];

  const detector = await detectorFor(stores, settings, content);
  const found = await detector.detect(content.segments, { signal });
  const proposals = found.map((proposal) => ({ ...proposal, reasons: [] }));
  await db.$executeRaw`
    INSERT INTO "ProposalCache" SELECT id, ${stamp}, ${JSON.stringify(proposals)}::jsonb
    FROM "Document" WHERE id = ${documentId}
    ON CONFLICT ("documentId") DO UPDATE SET stamp = excluded.stamp, proposals = excluded.proposals`;
  return proposals;
}
