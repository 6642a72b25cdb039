import { useMemo } from 'react';
import type { Decision } from '@/lib/model/decision';
import type { Content } from '@/lib/model/segment';
import type { AlignedRecording } from '@/lib/model/word-times';
import { TextTimes } from '@/lib/plan/timing';

/** When the text is spoken. The same object until a placement, a word time or an offset changes. */
export function useTextTimes(
  content: Content,
  effective: readonly Decision[],
  recordings: readonly AlignedRecording[],
): TextTimes {
  const placements = effective.flatMap((each) =>
    each.kind === 'region' && each.mention ? each : [],
  );
  const ids = placements.map(({ id }) => id).join();
  return useMemo(
    () => new TextTimes(content, placements, recordings),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A placement changes only with its id or an offset.
    [content, ids, recordings],
  );
}
