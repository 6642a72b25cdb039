import type { SWRResponse } from 'swr';
import useSWRImmutable from 'swr/immutable';
import type { TrackView } from '@/lib/model/api';
import { fetchBytes } from '../api/client';

export function usePeaks(track: TrackView | undefined): SWRResponse<Uint8Array, Error> {
  return useSWRImmutable<Uint8Array, Error>(track && `/tracks/${track.id}/peaks`, fetchBytes, {
    compare: Object.is,
  });
}
