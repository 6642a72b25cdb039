import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { writeVrt } from '@/lib/formats/outputs/vrt';
import { csvFile } from '@/lib/formats/tables/write';
import { aboutFile } from '@/lib/model/errors';
import { foldCorrections, withoutCorrections } from '@/lib/plan/corrections';
import { masksOfTrack } from '@/lib/plan/masks';
import {
  pseudonymisedFileName,
  SOURCE_KEY,
  splitExtension,
  uniqueNames,
} from '@/lib/pseudonyms/file-names';
import { changeRows } from '@/lib/pseudonyms/keyfile';
import { agreementFiles } from './agreement';
import type { ReleaseDocument, ReleaseTrack } from './document';
import { renderTrack } from './track';
import { renderTranscript } from './transcript';
import { onTrack } from '@/lib/plan/regions';

interface Options {
  /** Adds each transcript as VRT for Korp. */
  withVrt: boolean;
  signal: AbortSignal;
  onProgress(fraction: number, step: string): void;
}

interface Entry {
  name: string;
  file: string;
  compress: boolean;
}

/** Roughly how much longer a second of video takes than a second of sound, for the progress bar. */
const VIDEO_COST = 30;
const RENDER_SHARE = 0.95;

function costOf({ duration, hasPicture }: ReleaseTrack): number {
  return duration * (hasPicture ? VIDEO_COST : 1);
}

/** Each document with the name of its folder in the zip, and of its source file there. */
export function namedDocuments(
  documents: readonly ReleaseDocument[],
): (ReleaseDocument & { name: string; sourceName: string })[] {
  const uniqueFolder = uniqueNames();
  return documents.map((document) => {
    const sourceName = pseudonymisedFileName(
      { key: SOURCE_KEY, fileName: document.fileName },
      document.edits,
    );
    return { ...document, sourceName, name: uniqueFolder(splitExtension(sourceName).stem) };
  });
}

async function writeZip(
  entries: readonly Entry[],
  output: string,
  signal: AbortSignal,
): Promise<void> {
  const zip = new ZipFile();
  const file = createWriteStream(output, { flush: true });
  zip.on('error', (error: Error) => file.destroy(error));
  for (const { name, file: source, compress } of entries) zip.addFile(source, name, { compress });
  zip.end();
  await pipeline(zip.outputStream, file, { signal });
}

/**
 * Writes the zip: a folder for each document, the agreement report and the list of changes. The
 * rendered files lie beside `output` until its folder is removed. Gives the writers' notices.
 */
export async function renderArchive(
  documents: readonly ReleaseDocument[],
  output: string,
  { withVrt, signal, onProgress }: Options,
): Promise<string[]> {
  const entries: Entry[] = [];
  const notices: string[] = [];
  const nextFile = (): string => path.join(path.dirname(output), `part-${entries.length}`);
  async function addText(name: string, data: string | Uint8Array): Promise<void> {
    const file = nextFile();
    await fs.writeFile(file, data);
    entries.push({ name, file, compress: true });
  }

  const total = documents
    .flatMap(({ tracks }) => tracks)
    .reduce((sum, track) => sum + costOf(track), 1);
  let done = 0;
  const report = (extra: number, step: string): void =>
    onProgress((RENDER_SHARE * (done + extra)) / total, step);

  const named = namedDocuments(documents);
  for (const document of named) {
    signal.throwIfAborted();
    const { name: folder, fileName, source, content, plan, edits } = document;
    const unique = uniqueNames();
    if (source) {
      report(0, `Writing ${fileName}`);
      const written = await renderTranscript(document, source);
      await addText(`${folder}/${unique(document.sourceName)}`, written.bytes);
      if (withVrt)
        await addText(
          `${folder}/${unique(`${folder}.vrt`)}`,
          writeVrt(withoutCorrections(content), foldCorrections(content, edits), folder),
        );
      notices.push(...written.notices.map((notice) => `${fileName}: ${notice}`));
    }
    for (const track of document.tracks) {
      const trackPlan = {
        regions: plan.regions.map((region) => onTrack(region, track)),
        masks: masksOfTrack(plan, document.tracks, track),
      };
      const rendered = await aboutFile(track.fileName, () =>
        renderTrack(track.path, nextFile(), trackPlan, {
          signal,
          onProgress: (fraction) => report(fraction * costOf(track), `Rendering ${track.fileName}`),
        }),
      );
      const { stem } = splitExtension(
        pseudonymisedFileName({ key: track.id, fileName: track.fileName }, edits),
      );
      const name = `${folder}/${unique(stem + path.extname(rendered.path))}`;
      entries.push({ name, file: rendered.path, compress: false });
      notices.push(...rendered.notices.map((notice) => `${track.fileName}: ${notice}`));
      done += costOf(track);
    }
  }

  onProgress(RENDER_SHARE, 'Packing');
  for (const [name, text] of Object.entries(agreementFiles(named))) await addText(name, text);
  const keyed = named.map((each) => ({ ...each, spans: each.plan.spans, releasedAs: each.name }));
  await addText('changes.csv', csvFile(changeRows(keyed)));
  await writeZip(entries, output, signal);
  return notices;
}
