import type { MediaChoice } from '@/lib/model/media-choice';
import type { Transaction } from '../db/database';
import { invalid } from '../http/errors';

/**
 * Refuses an id in `leftOut` that matches no recording. Otherwise the recording that was meant,
 * which may have been replaced, would be rendered.
 */
export async function checkLeftOut(
  db: Transaction,
  documentIds: readonly string[],
  { leftOut }: MediaChoice,
): Promise<void> {
  const where = { id: { in: leftOut }, documentId: { in: [...documentIds] } };
  if ((await db.track.count({ where })) === new Set(leftOut).size) return;
  throw invalid(
    'A recording to leave out is in none of the chosen documents. It may have been replaced. Choose again.',
  );
}
