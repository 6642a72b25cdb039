import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { DetectReply, DetectRequest } from '@/lib/detect/messages';
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';
import { startDetectWorker } from './detect-once';

export interface Detection {
  searching: boolean;
  proposals: Proposal[];
  notices: string[];
  /** Why some or all of the search failed. There may be proposals all the same. */
  error?: string;
}

interface Progress extends Detection {
  /** The request that the proposals answer. */
  id?: number;
}

const SEARCHING: Detection = { searching: true, proposals: [], notices: [] };

function advance(known: Progress, reply: DetectReply): Progress {
  const { id, proposals, done, notices, error } = reply;
  const next = { id, proposals, searching: !done, notices, error };
  if (done || known.id === undefined) return next;
  // After a correction or a change of settings the old proposals stay until all the new ones are there.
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
    const started = startDetectWorker();
    started.onerror = ({ message }) => setCrash(message || 'The worker did not start.');
    worker.current = started;
    return () => started.terminate();
  }, []);

  const search = useEffectEvent(() => {
    const id = ++requests.current;
    worker.current!.onmessage = ({ data }: MessageEvent<DetectReply>) => {
      if (data.id === id) setProgress((known) => advance(known, data));
    };
    const request = { id, settings, segments, firstSegmentId: firstVisibleSegmentId };
    worker.current!.postMessage(request satisfies DetectRequest);
  });
  // Equal settings in a new object are no reason to search again, and neither is scrolling.
  const settingsKey = JSON.stringify(settings);
  useEffect(() => search(), [segments, settingsKey]);

  return crash ? { ...progress, searching: false, error: crash } : progress;
}
