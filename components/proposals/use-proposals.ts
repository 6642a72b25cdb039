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

/**
 * After a document with more segments than this, the worker is ended. It holds hundreds of
 * megabytes, and loading it again costs little beside such a long search.
 */
const LONG_SEGMENTS = 2000;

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
 * Has a Web Worker look for what to hide, starting from the first visible segment. For a short
 * document the worker and its model stay loaded, for the next correction or change of settings.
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

  function endWorker(): void {
    worker.current?.terminate();
    worker.current = undefined;
  }
  useEffect(() => endWorker, []);

  const search = useEffectEvent(() => {
    const id = ++requests.current;
    const running = (worker.current ??= startDetectWorker());
    running.onerror = ({ message }) => setCrash(message || 'The worker did not start.');
    running.onmessage = ({ data }: MessageEvent<DetectReply>) => {
      if (data.id !== id) return;
      setProgress((known) => advance(known, data));
      if (data.done && segments.length > LONG_SEGMENTS) endWorker();
    };
    const request = { id, settings, segments, firstSegmentId: firstVisibleSegmentId };
    running.postMessage(request satisfies DetectRequest);
  });
  // Equal settings in a new object are no reason to search again, and neither is scrolling.
  const settingsKey = JSON.stringify(settings);
  useEffect(() => search(), [segments, settingsKey]);

  return crash ? { ...progress, searching: false, error: crash } : progress;
}
