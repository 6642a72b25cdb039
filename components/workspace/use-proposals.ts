import { useEffect, useState } from 'react';
import type { DetectReply, DetectRequest } from '@/lib/detect/messages';
import type { Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';

export interface Detection {
  searching: boolean;
  proposals: Proposal[];
  notices: string[];
  error?: string;
}

const SEARCHING: Detection = { searching: true, proposals: [], notices: [] };

/** Has a Web Worker look for what to hide. */
export function useProposals(segments: readonly Segment[], language: string): Detection {
  const [detection, setDetection] = useState(SEARCHING);
  useEffect(() => {
    const worker = new Worker(new URL('../../workers/detect.ts', import.meta.url));
    const finish = (reply: DetectReply): void =>
      setDetection({ ...SEARCHING, ...reply, searching: false });
    worker.onmessage = ({ data }: MessageEvent<DetectReply>) => finish(data);
    worker.onerror = ({ message }) => finish({ error: message || 'The worker did not start.' });
    worker.postMessage({ settings: { language, names: [] }, segments } satisfies DetectRequest);
    return () => worker.terminate();
  }, [segments, language]);
  return detection;
}
