// Asking for a recording's word times. The job is `align-track`.
import { isSpoken } from '@/lib/align/spoken';
import type { Content } from '@/lib/model/segment';
import type { Transaction } from '../db/database';
import { enqueue } from '../queue/enqueue';

/** Aligning comes after waveforms, exports and releases, which somebody sits and waits for. */
const PRIORITY = 5;

export function hasSpokenText({ segments }: Content): boolean {
  return segments.some((segment) => isSpoken(segment) && /[\p{L}\p{N}]/u.test(segment.text));
}

/** Queues the job, unless it is under way. The last result holds until there is a new one. */
export async function requestAlignment(tx: Transaction, trackId: string): Promise<void> {
  const queued = await tx.$executeRaw`
    INSERT INTO "TrackAlignment" AS alignment ("trackId") VALUES (${trackId})
    ON CONFLICT ("trackId") DO UPDATE SET status = 'queued', progress = 0, error = NULL
    WHERE alignment.status IN ('done', 'failed')`;
  if (queued > 0) await enqueue(tx, 'align-track', trackId, PRIORITY);
}
