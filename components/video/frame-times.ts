// When each frame is on screen. A player does not say, and the frame rate may vary.
import { useEffect, useState } from 'react';
import type { TrackView } from '@/lib/model/api';
import type { Range } from '@/lib/model/range';
import { apiUrl } from '../api/client';
import type { Workspace } from '../workspace/context';
import { usePlayhead } from '../workspace/use-playhead';

type FrameAt = (time: number) => Promise<Range | undefined>;

/** Players round times, so a seek aims this far into a frame. */
export const INTO_FRAME_SECONDS = 0.0005;
const INSTANT_SECONDS = 1e-6;
const indexes = new Map<string, Promise<FrameAt>>();

async function readIndex(trackId: string): Promise<FrameAt> {
  const { EncodedPacketSink, Input, MP4, UrlSource } = await import('mediabunny');
  const source = new UrlSource(apiUrl(`/tracks/${trackId}/media`), { getRetryDelay: () => null });
  const picture = await new Input({ source, formats: [MP4] }).getPrimaryVideoTrack();
  const packets = new EncodedPacketSink(picture!);
  return async (time) => {
    const packet = await packets.getPacket(time, { metadataOnly: true });
    return packet
      ? { start: packet.timestamp, end: packet.timestamp + packet.duration }
      : undefined;
  };
}

/** The frame at a time of the track. Nothing if the file cannot be read just now. */
async function frameAt(trackId: string, time: number): Promise<Range | undefined> {
  if (!indexes.has(trackId)) indexes.set(trackId, readIndex(trackId));
  try {
    return await (
      await indexes.get(trackId)!
    )(time);
  } catch {
    indexes.delete(trackId);
    return undefined;
  }
}

async function frameBeside(
  trackId: string,
  time: number,
  direction: 1 | -1,
): Promise<Range | undefined> {
  const shown = await frameAt(trackId, time);
  if (!shown || time >= shown.end) return undefined;
  const edge = direction > 0 ? shown.end : shown.start;
  const beside = await frameAt(trackId, edge + direction * INTO_FRAME_SECONDS);
  return beside?.start === shown.start ? undefined : beside;
}

let stepping = Promise.resolve();

/** Goes a frame on or back in the chosen camera. Each step waits for the one before it. */
export function stepFrame({ playhead, picture }: Workspace, direction: 1 | -1): void {
  playhead.pause();
  stepping = stepping.then(async () => {
    const next =
      picture && (await frameBeside(picture.id, playhead.time + picture.offset, direction));
    if (next) playhead.seek(next.start + INTO_FRAME_SECONDS - picture.offset);
    else playhead.stepFrames(direction);
  });
}

/** The time for which the frame in a player is on screen. While it plays, just its beginning. */
export function useShownFrame(
  track: TrackView,
  video: HTMLVideoElement | undefined,
  hasMasks: boolean,
): Range {
  const paused = usePlayhead(({ playing, time }) => (playing ? undefined : time + track.offset));
  const [presented, setPresented] = useState(0);
  const [frame, setFrame] = useState<Range>();
  useEffect(() => {
    if (!video) return;
    let request = video.requestVideoFrameCallback(function onFrame(_now, { mediaTime }) {
      setPresented(mediaTime);
      request = video.requestVideoFrameCallback(onFrame);
    });
    return () => video.cancelVideoFrameCallback(request);
  }, [video]);
  useEffect(() => {
    // Reading a long recording's index takes a moment, so it waits until it matters.
    if (paused !== undefined && hasMasks) void frameAt(track.id, paused).then(setFrame);
  }, [track.id, paused, hasMasks]);

  const time = paused ?? presented;
  const isKnown = paused !== undefined && frame && frame.start <= time && time < frame.end;
  return isKnown ? frame : { start: time, end: time + INSTANT_SECONDS };
}
