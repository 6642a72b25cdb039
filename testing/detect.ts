import { createDetector } from '@/lib/detect';
import type { Segment } from '@/lib/model/segment';
import { loadAssetFromDisk } from '@/lib/system/assets';

/** Segments from texts, or from parts of segments. */
export function segmentsOf(...parts: (string | Partial<Segment>)[]): Segment[] {
  return parts.map((part, at) => ({
    id: `s${at}`,
    tier: 'Text',
    text: '',
    ...(typeof part === 'string' ? { text: part } : part),
  }));
}

/** What is proposed, as `category: text`. Without `factories`, by all recognisers. */
export async function proposed(input: string | Segment[], settings = {}, factories?) {
  const segments = typeof input === 'string' ? segmentsOf(input) : input;
  const detector = await createDetector(
    { language: 'en', names: [], ...settings },
    loadAssetFromDisk,
    factories,
  );
  if (detector.failures.length > 0) throw new Error(detector.failures.join(' '));
  return (await detector.detect(segments)).map(({ segmentId, start, end, category }) => {
    return `${category}: ${segments.find(({ id }) => id === segmentId).text.slice(start, end)}`;
  });
}
