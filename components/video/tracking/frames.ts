import { Input, MP4, UrlSource, VideoSampleSink } from 'mediabunny';
import type { TrackingRequest } from '@/lib/video/tracking/search';

/** The models look at about 200 pixels a side, of the picture or of a face or hand in it. */
const MAX_SIDE_PIXELS = 640;
const ROUNDING_SECONDS = 0.002;

/** The frames of a search, cropped. All are drawn on one canvas, so each is gone with the next. */
export async function* framesOf({
  url,
  range,
  crop,
  stepSeconds,
}: TrackingRequest): AsyncGenerator<{ time: number; picture: OffscreenCanvas }> {
  if (!('VideoDecoder' in globalThis))
    throw new Error('Tracking needs a current browser, and Sotto on this machine or behind HTTPS.');
  const source = new UrlSource(url, { getRetryDelay: () => null });
  const track = await new Input({ source, formats: [MP4] }).getPrimaryVideoTrack();
  if (!track || !(await track.canDecode()))
    throw new Error('This browser cannot decode the video for tracking.');

  const [width, height] = [await track.getDisplayWidth(), await track.getDisplayHeight()];
  const scale = Math.min(1, MAX_SIDE_PIXELS / Math.max(width * crop.width, height * crop.height));
  const picture = new OffscreenCanvas(
    Math.ceil(width * crop.width * scale),
    Math.ceil(height * crop.height * scale),
  );
  const context = picture.getContext('2d')!;
  const [wholeWidth, wholeHeight] = [picture.width / crop.width, picture.height / crop.height];
  const end = Math.min(range.end, await track.computeDuration());

  let next = -Infinity;
  for await (const frame of new VideoSampleSink(track).samples(Math.max(0, range.start), end)) {
    const { timestamp: time, duration } = frame;
    const isWanted = time + ROUNDING_SECONDS >= next || time + duration + ROUNDING_SECONDS >= end;
    if (isWanted)
      frame.draw(context, -crop.x * wholeWidth, -crop.y * wholeHeight, wholeWidth, wholeHeight);
    frame.close();
    if (!isWanted) continue;
    next = time + stepSeconds;
    yield { time, picture };
  }
}
