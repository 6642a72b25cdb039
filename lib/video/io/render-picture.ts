import fs from 'node:fs/promises';
import type { Mask } from '@/lib/model/mask';
import type { Range } from '@/lib/model/range';
import { reportProgress, type WorkOptions } from '@/lib/model/work';
import type { Picture, Recording } from '@/lib/system/recording';
import { chainOf, CHUNK_SECONDS, chunkAt, missingChunks, runsOf } from '../chunks';
import { maskFrames } from '../mask-frames';
import { ChunkFolder, type StoredChunk } from './chunk-folder';
import { type ChunkFrame, encodeChunks } from './encode';
import { decodeFrames, layoutOf, SeekError } from './frames';

/** A picture with its masks. It is plain JSON, so that another process can render part of it. */
export interface MaskedPicture {
  file: string;
  picture: Picture;
  masks: readonly Mask[];
}

/** Has each batch of chunks rendered with `renderBatch`, by whichever worker is free. */
export type ShareBatches = (
  source: MaskedPicture,
  batches: number[][],
  options: WorkOptions,
) => Promise<void>;

/** Containers with an index, in which a seek lands on a key frame and keeps the frames' times. */
const SEEKABLE = ['mov', 'matroska'];
/** A minute of picture: starting ffmpeg counts for little, and an upload need not wait long. */
const CHUNKS_PER_BATCH = 30;

/** The masked frames of the wanted chunks. Each run has a decoder of its own. */
async function* framesOfChunks(
  { file, picture, masks }: MaskedPicture,
  wanted: ReadonlySet<number>,
  runs: readonly Range[],
  { seeks, ...options }: WorkOptions & { seeks: boolean },
): AsyncGenerator<ChunkFrame> {
  let started = 0;
  for (const run of runs) {
    const part = { from: run.start * CHUNK_SECONDS, seeks };
    const frames = decodeFrames(file, picture, { signal: options.signal }, part);
    let current: number | undefined;
    let hasEnded = false;
    for await (const frame of maskFrames(frames, masks, layoutOf(picture), picture)) {
      // The repeat of a last frame that is held belongs with that frame.
      const index: number = hasEnded ? current! : chunkAt(frame.ticks, picture);
      const startsChunk = index !== current;
      [current, hasEnded] = [index, frame.until === Infinity];
      if (wanted.has(index) && index >= run.start && index <= run.end) {
        if (startsChunk) reportProgress(options, started++, wanted.size);
        yield { ...frame, startsChunk };
      }
      if (!hasEnded && chunkAt(frame.until, picture) > run.end) break;
    }
  }
}

async function renderChunks(
  source: MaskedPicture,
  folder: ChunkFolder,
  indexes: readonly number[],
  options: WorkOptions & { seeks: boolean },
): Promise<void> {
  if (indexes.length === 0) return;
  const runs = options.seeks ? runsOf(indexes) : [{ start: indexes[0]!, end: indexes.at(-1)! }];
  const frames = framesOfChunks(source, new Set(indexes), runs, options);
  // While one frame is held, as in a screen recording, there is nothing to encode.
  const first = await frames.next();
  if (first.done) return;
  async function* all(): AsyncGenerator<ChunkFrame> {
    yield first.value;
    yield* frames;
  }
  try {
    await folder.add((keep) => encodeChunks(all(), source.picture, keep, options.signal));
  } finally {
    await frames.return(undefined);
  }
}

/** Renders those chunks of a batch that are not in the folder yet. */
export async function renderBatch(
  source: MaskedPicture,
  folderPath: string,
  batch: readonly number[],
  options: WorkOptions,
): Promise<void> {
  const folder = await ChunkFolder.open(folderPath, source);
  const made = await folder.list(({ from }) => batch.includes(chunkAt(from, source.picture)));
  const indexes = missingChunks(made, source.picture).filter((index) => batch.includes(index));
  await renderChunks(source, folder, indexes, { ...options, seeks: true });
}

function batchesOf(indexes: readonly number[]): number[][] {
  return Array.from({ length: Math.ceil(indexes.length / CHUNKS_PER_BATCH) }, (_, at) =>
    indexes.slice(at * CHUNKS_PER_BATCH, (at + 1) * CHUNKS_PER_BATCH),
  );
}

/** Gives the chunks of the masked picture in order. Only those that the folder lacks are rendered. */
export async function renderPicture(
  { file, picture, headers }: Recording & { picture: Picture },
  masks: readonly Mask[],
  cache: { folder: string; share?: ShareBatches },
  options: WorkOptions,
): Promise<StoredChunk[]> {
  const source = { file, picture, masks };
  const folder = await ChunkFolder.open(cache.folder, source);
  const missing = missingChunks(await folder.list(), picture);
  const seeks = SEEKABLE.includes(headers.format.format_name);
  const batches = batchesOf(missing);
  try {
    if (seeks && cache.share && batches.length > 1) await cache.share(source, batches, options);
    else await renderChunks(source, folder, missing, { ...options, seeks });
    const chain = chainOf(await folder.list());
    if (chain) return chain;
  } catch (error) {
    if (!(error instanceof SeekError)) throw error;
  }

  // Some streams cannot be entered in the middle. Read from the start, they show if they are damaged.
  for (const chunk of await folder.list()) await fs.rm(chunk.file);
  await renderChunks(source, folder, missingChunks([], picture), { ...options, seeks: false });
  const chain = chainOf(await folder.list());
  if (!chain) throw new Error('The rendered chunks do not make up the whole picture.');
  return chain;
}
