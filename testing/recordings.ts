// Speech to upload, and waiting for what the server does with it.
import { isTrackUnderWay } from '@/lib/model/api';
import { packagePath } from '@/lib/system/package-root';
import type { ApiClient } from './api-client';
import { ffmpeg } from './media';
import { until } from './server';

const RATE = 16_000;

/** A recording as mono WAV, after ffmpeg's filters. */
export function wavOf(file: string, filters = 'anull') {
  const samples = ffmpeg('-i', file, `-vn -af ${filters} -ac 1 -ar ${RATE} -f s16le -`);
  const header = Buffer.from(
    ffmpeg(`-f lavfi -i anullsrc=r=${RATE}:cl=mono -t 0 -bitexact -f wav -`),
  );
  header.writeUInt32LE(header.length + samples.length - 8, 4);
  header.writeUInt32LE(samples.length, header.length - 4);
  return Buffer.concat([header, samples]);
}

export const demoWav = (filters?: string) => wavOf(packagePath('demo/interview.mp4'), filters);

/** Whether two of `wavOf`'s files have the same samples between two times. */
export function isSameIn(a: Uint8Array, b: Uint8Array, start: number, end: number) {
  const part = (bytes: Uint8Array) => {
    const file = Buffer.from(bytes);
    const at = (time: number) => file.indexOf('data') + 8 + 2 * Math.round(time * RATE);
    return file.subarray(at(start), at(end));
  };
  return part(a).equals(part(b));
}

/** The document, once its recordings are prepared and aligned. */
export function settled(client: ApiClient, { id }: { id: string }) {
  return until(async () => {
    const document = await client.call('GET', `/documents/${id}`);
    return !document.tracks.some(isTrackUnderWay) && document;
  });
}
