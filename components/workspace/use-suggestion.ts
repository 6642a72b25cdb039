import { useState } from 'react';
import type { TrackView } from '@/lib/model/api';
import type { Range } from '@/lib/model/range';
import type { SoundPolicy } from '@/lib/model/sound';
import { withMargin } from '@/lib/plan/timing';
import type { Mark } from '../view/view';

export interface Suggesting {
  /** Where the selected mention may be spoken. It changes nothing until a person confirms it. */
  suggestion?: Range;
  suggest: (range: Range) => void;
}

/**
 * Suggests a time for an unsure mention: first the aligner's likeliest, and then wherever the user
 * moves it.
 */
export function useSuggestion(policy: SoundPolicy, track?: TrackView, mark?: Mark): Suggesting {
  const [moved, setMoved] = useState<{ key: string; range: Range }>();
  const key = JSON.stringify([track?.id, track?.offset, mark?.segmentId, mark?.start, mark?.end]);
  if (moved && moved.key !== key) setMoved(undefined);
  const time = mark?.unsure?.find((each) => each.trackId === track?.id)?.likeliest;
  return {
    suggestion: moved?.range ?? (time && withMargin({ basis: 'aligned', time }, policy)),
    suggest: (range) => setMoved({ key, range }),
  };
}
