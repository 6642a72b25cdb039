import { useMemo, useState } from 'react';
import { suggestRegion } from '@/lib/audio/suggest-region';
import type { TrackView } from '@/lib/model/api';
import { type Range, shifted } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { isWhole, type Mark } from '../view/view';
import { usePeaks } from './use-peaks';

/** Where the selected mention may be spoken. It changes nothing until a person confirms it. */
export interface Suggestion extends Range {
  move(to: Range): void;
}

/** For a mention whose whole utterance is hummed. */
export function useSuggestion(
  content: Content,
  track?: TrackView,
  mark?: Mark,
): Suggestion | undefined {
  const { data: peaks } = usePeaks(track);
  const [moved, setMoved] = useState<{ from: Range; to: Range }>();
  const segment = mark && isWhole(mark) ? indexOf(content).get(mark.segmentId) : undefined;
  const { start = 0, end = 0 } = mark ?? {};
  const offset = track?.offset ?? 0;
  const from = useMemo(
    () =>
      segment?.time &&
      peaks &&
      shifted(
        suggestRegion(segment.text, { start, end }, shifted(segment.time, offset), peaks),
        -offset,
      ),
    [segment, start, end, offset, peaks],
  );
  return (
    from && { ...(moved?.from === from ? moved.to : from), move: (to) => setMoved({ from, to }) }
  );
}
