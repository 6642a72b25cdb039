import fs from 'node:fs/promises';
import path from 'node:path';
import { aacArguments, encodeHummed } from '@/lib/audio/io/hum-file';
import type { Media, Sound } from '@/lib/audio/io/sound';
import type { Mask } from '@/lib/model/mask';
import type { Region } from '@/lib/model/sound';
import { sideBySide, type WorkOptions } from '@/lib/model/work';
import { withDraft } from '@/lib/system/draft';
import { digestOf, draftIn, originOf, pruneParts, type StoredChunk } from './chunk-folder';
import { joinChunks, joinParts, soundPart } from './mp4';
import { renderPicture, type ShareBatches } from './render-picture';

/** What to hide in one track, in its own seconds. Times may overlap and reach outside it. */
export interface TrackPlan {
  regions: readonly Region[];
  masks: readonly Mask[];
}

/** Where one recording's encoded parts are kept from one render to the next. */
export interface ChunkCache {
  /** It is made if need be, but its parent is not: that may just have been deleted. */
  folder: string;
  share?: ShareBatches;
  /** Holds off other renders, which would prune the parts of this one. */
  exclusively?(work: () => Promise<void>, signal?: AbortSignal): Promise<void>;
}

export interface RenderOptions extends WorkOptions {
  cache?: ChunkCache;
}

/** MPEG gives its last frames no time, so they lie after the end that the file states. */
const UNTIMED_LAST_FRAMES = 3;

async function renderSound(
  sound: Sound,
  plan: TrackPlan,
  file: string,
  options: WorkOptions,
): Promise<void> {
  if (await fs.stat(file).catch(() => false)) return;
  const draft = draftIn(path.dirname(file));
  try {
    await encodeHummed(sound, plan.regions, [...aacArguments(sound), ...soundPart(draft)], options);
    const handle = await fs.open(draft, 'r+');
    await handle.sync().finally(() => handle.close());
    await fs.rename(draft, file);
  } finally {
    await fs.rm(draft, { force: true });
  }
}

async function renderInto(
  { sounds, recording }: Media,
  draft: string,
  plan: TrackPlan,
  { cache, ...options }: WorkOptions & { cache: ChunkCache },
): Promise<void> {
  await fs.mkdir(cache.folder, { mode: 0o700 }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EEXIST') throw error;
  });
  // A plain WAV file is read without ffmpeg, and its sound is then not kept for another render.
  const origin = recording ? await originOf(recording.file) : draft;
  const soundFiles = sounds.map((sound, index) => {
    const digest = digestOf(origin, index, aacArguments(sound), { ...plan, masks: [] });
    return path.join(cache.folder, `${digest}.sound`);
  });
  const tasks = sounds.map(
    (sound, index) => (work: WorkOptions) => renderSound(sound, plan, soundFiles[index]!, work),
  );
  const picture = recording?.picture;
  let chunks: StoredChunk[] = [];
  if (picture) {
    // The last frame counts as on screen for good, so what starts after the end is left out here.
    const end = recording.duration + UNTIMED_LAST_FRAMES / picture.frameRate;
    const masks = plan.masks.filter((mask) => mask.start <= end);
    tasks.push(async (work) => {
      chunks = await renderPicture({ ...recording, picture }, masks, cache, work);
    });
  }
  await sideBySide(tasks, options);

  const chunkFiles = chunks.map(({ file }) => file);
  await pruneParts(cache.folder, [...chunkFiles, ...soundFiles]);
  if (picture) await joinChunks(picture, chunkFiles, soundFiles, draft, options.signal);
  else await joinParts(soundFiles, draft, options.signal);
}

/**
 * Writes an MP4 with the masked picture, if there is one, and each audio track hummed. Only pixels
 * and samples pass from decoder to encoder, so no tag, caption or side data can come along.
 */
export async function renderMp4(
  media: Media,
  output: string,
  plan: TrackPlan,
  options: RenderOptions = {},
): Promise<void> {
  await withDraft(output, async (draft) => {
    const { cache = { folder: `${draft}.parts` } } = options;
    const render = (): Promise<void> => renderInto(media, draft, plan, { ...options, cache });
    await (cache.exclusively ? cache.exclusively(render, options.signal) : render());
  });
}
