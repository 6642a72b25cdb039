import type * as Y from 'yjs';
import { anchorOf } from '@/lib/model/anchor';
import type { Anchor } from '@/lib/model/decision';
import { rangeOf, type TextRange } from '@/lib/model/mention';
import { storedDecision } from './shapes';

/** The id of a correction's segment, which holds the id of its decision. */
const CORRECTION = /^correction:(.+)$/;

/** The anchor of a range in a correction that one of `docs` holds. It needs none of the source. */
export function anchorInCorrection(docs: readonly Y.Doc[], range: TextRange): Anchor | undefined {
  const [, id] = CORRECTION.exec(range.segmentId) ?? [];
  const correction = id ? docs.map((doc) => storedDecision(doc, id)).find(Boolean) : undefined;
  if (correction?.kind !== 'correction') return undefined;
  const { text } = correction;
  const segments = [{ id: range.segmentId, tier: '', text, corrects: rangeOf(correction) }];
  return anchorOf({ format: '', segments, media: [], notices: [] }, range);
}
