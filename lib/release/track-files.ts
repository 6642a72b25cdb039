// Renders the recordings of an export or a release into a folder.
import fs from 'node:fs/promises';
import path from 'node:path';
import { aboutFile } from '@/lib/model/errors';
import { masksOfTrack } from '@/lib/plan/masks';
import { regionsIn } from '@/lib/plan/regions';
import { pseudonymisedFileName, splitExtension, uniqueNames } from '@/lib/pseudonyms/file-names';
import { writeWhole } from '@/lib/system/draft';
import type { ChunkCache, TrackPlan } from '@/lib/video/io/render';
import {
  allTracksOf,
  type NamedDocument,
  type ReleaseDocument,
  type ReleaseTrack,
} from './document';
import { type Control, partOf, sharesOf } from './progress';
import { renderTrack } from './track';

export interface RenderControl extends Control {
  /** Where a track's chunks are kept for the next render: the server's `chunkCacheOf`. */
  cacheOf(track: ReleaseTrack): ChunkCache;
}

export interface TrackFile {
  document: NamedDocument;
  track: ReleaseTrack;
  /** Its path in the zip, and on the disk. */
  name: string;
  file: string;
  notices: string[];
}

interface Done {
  extension: string;
  notices: string[];
}

export function planOf(document: ReleaseDocument, track: ReleaseTrack): TrackPlan {
  const { plan } = document;
  return {
    regions: regionsIn(plan, track),
    masks: masksOfTrack(plan, allTracksOf(document), track),
  };
}

/**
 * Renders a file unless a `.done` note says that it is finished, so that a run that was cut off can
 * resume.
 */
async function renderOnce(base: string, render: () => Promise<Done>): Promise<Done> {
  const note = await fs.readFile(`${base}.done`, 'utf8').catch(() => undefined);
  if (note) return JSON.parse(note) as Done;
  const done = await render();
  const handle = await fs.open(base + done.extension, 'r+');
  await handle.sync().finally(() => handle.close());
  await writeWhole(`${base}.done`, JSON.stringify(done));
  return done;
}

export async function renderTracks(
  document: NamedDocument,
  folder: string,
  control: RenderControl,
): Promise<TrackFile[]> {
  const shares = sharesOf(document.tracks);
  const files: TrackFile[] = [];
  const unique = uniqueNames();
  for (const track of document.tracks) {
    const { signal, onProgress } = partOf(
      control,
      shares[files.length]!,
      shares[files.length + 1]!,
    );
    const base = path.join(folder, track.id);
    const { extension, notices } = await renderOnce(base, async () => {
      const rendered = await aboutFile(track.fileName, () =>
        renderTrack(track.path, base, planOf(document, track), {
          cache: control.cacheOf(track),
          soundOnly: !track.hasPicture,
          signal,
          onProgress: (fraction) => onProgress(fraction, `Rendering ${track.fileName}`),
        }),
      );
      return { extension: path.extname(rendered.path), notices: rendered.notices };
    });
    const { stem } = splitExtension(
      pseudonymisedFileName({ key: track.id, fileName: track.fileName }, document.edits),
    );
    files.push({
      ...{ document, track, file: base + extension },
      name: `${document.name}/${unique(stem + extension)}`,
      notices: notices.map((notice) => `${track.fileName}: ${notice}`),
    });
  }
  return files;
}
