import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { DetectReply, DetectRequest } from '@/lib/detect/messages';
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';

export interface Detection {
  searching: boolean;
  proposals: Proposal[];
  notices: string[];
  /** Why some or all of the search failed. There may be proposals all the same. */
  error?: string;
}

interface Progress extends Detection {
  /** The segments that the proposals point into. */
  segments?: readonly Segment[];
  /** The request that the proposals answer. */
  id?: number;
}

const SEARCHING: Detection = { searching: true, proposals: [], notices: [] };

function advance(known: Progress, reply: DetectReply, segments: readonly Segment[]): Progress {
  const { id, proposals, done, notices, error } = reply;
  const next = { id, segments, proposals, searching: !done, notices, error };
  if (done || known.segments !== segments) return next;
  // After a change of settings the old proposals stay until all the new ones are there.
  if (known.id !== id) return { ...known, searching: true };
  return { ...next, proposals: [...known.proposals, ...proposals] };
}

/**
 * Has a Web Worker look for what to hide, starting from the first visible segment. The worker and
 * its model stay loaded when the settings change.
 */
export function useProposals(
  segments: readonly Segment[],
  settings: DetectSettings,
  firstVisibleSegmentId?: string,
): Detection {
  const [progress, setProgress] = useState<Progress>(SEARCHING);
  const [crash, setCrash] = useState<string>();
  const worker = useRef<Worker>(undefined);
  const requests = useRef(0);

  useEffect(() => {
    const started = new Worker(new URL('../../workers/detect.ts', import.meta.url));
    started.onerror = ({ message }) => setCrash(message || 'The worker did not start.');
    worker.current = started;
    return () => started.terminate();
  }, []);

  const search = useEffectEvent(() => {
    const id = ++requests.current;
    worker.current!.onmessage = ({ data }: MessageEvent<DetectReply>) => {
      if (data.id === id) setProgress((known) => advance(known, data, segments));
    };
    const request = { id, settings, segments, firstSegmentId: firstVisibleSegmentId };
    worker.current!.postMessage(request satisfies DetectRequest);
  });
  // Equal settings in a new object are no reason to search again, and neither is scrolling.
  const settingsKey = JSON.stringify(settings);
  useEffect(() => search(), [segments, settingsKey]);

  const detection = progress.segments === segments ? progress : SEARCHING;
  return crash ? { ...detection, searching: false, error: crash } : detection;
}
