import { useMemo } from 'react';
import useSWRImmutable from 'swr/immutable';
import type { DocumentView } from '@/lib/model/api';
import { withRemoved } from '@/lib/model/recordings';
import type { AlignedRecording, Alignment } from '@/lib/model/word-times';
import { type ApiError, request } from '../api/client';

export interface Recordings {
  /** The same array until an offset or a word time changes, however often progress is reported. */
  recordings: readonly AlignedRecording[];
  /** Why word times that the server has are missing here. */
  wordTimesError?: string;
}

type Stamped = readonly (readonly [trackId: string, stamp: string])[];

async function readAlignments(stamped: Stamped): Promise<Map<string, Alignment>> {
  const read = stamped.map(async ([id]) => {
    return [id, await request<Alignment>('GET', `/tracks/${id}/word-times`)] as const;
  });
  return new Map(await Promise.all(read));
}

/** A document's recordings as the plan takes them. Word times are read when their stamp changes. */
export function useRecordings({ tracks, removedTracks }: DocumentView): Recordings {
  const stamped: Stamped = tracks.flatMap(({ id, alignment }) =>
    alignment?.stamp ? [[id, alignment.stamp] as const] : [],
  );
  const { data, error } = useSWRImmutable<Map<string, Alignment>, ApiError>(
    ['word-times', stamped],
    () => readAlignments(stamped),
    { compare: Object.is, keepPreviousData: true },
  );
  const alignments = data?.size ? data : undefined;
  const clocks = JSON.stringify(
    withRemoved(
      tracks.map(({ id, offset, earlierOffsets, hasSound, addedAt }) => {
        return { id, offset, earlierOffsets, hasSound, addedAt };
      }),
      removedTracks,
    ),
  );
  const recordings = useMemo(
    () =>
      (JSON.parse(clocks) as AlignedRecording[]).map((clock) => ({
        ...clock,
        alignment: alignments?.get(clock.id),
      })),
    [clocks, alignments],
  );
  return { recordings, wordTimesError: error?.message };
}
