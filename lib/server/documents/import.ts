import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { readSource } from '@/lib/formats';
import { MAX_SOURCE_BYTES } from '@/lib/formats/limits';
import { NO_TRANSCRIPT } from '@/lib/model/api';
import { InputError } from '@/lib/model/errors';
import { MEDIA_EXTENSIONS } from '@/lib/model/media';
import type { Content } from '@/lib/model/segment';
import { wordsOf } from '@/lib/text/words';
import { addEntry } from '../changes';
import { checkNames, insertTracks, probeAll, storeOriginals } from '../recordings';
import type { Stores } from '../storage/stores';
import type { UploadedFile } from '../uploads';

function isRecording({ fileName }: UploadedFile): boolean {
  return MEDIA_EXTENSIONS.includes(path.extname(fileName).toLowerCase());
}

async function readTranscript(
  { fileName, path: file }: UploadedFile,
  encoding?: string,
): Promise<Content> {
  if ((await fs.stat(file)).size > MAX_SOURCE_BYTES) {
    throw new InputError(
      `${fileName}: It is too large for a transcript (over ${MAX_SOURCE_BYTES / 2 ** 20} MB).`,
    );
  }
  return readSource(fileName, await fs.readFile(file), { encoding });
}

/**
 * Makes a document of a transcript and its recordings, or of recordings alone. It moves the files
 * from a work folder. If one cannot be read, nothing is imported.
 */
export async function importDocument(
  { db, storage }: Stores,
  projectId: string,
  files: readonly UploadedFile[],
  encoding?: string,
): Promise<string> {
  const [transcript, second] = files.filter((file) => !isRecording(file));
  if (files.length === 0) throw new InputError('Choose a transcript, a recording or both.');
  if (transcript && second) {
    throw new InputError(
      `A document has one transcript, but neither ${transcript.fileName} nor ${second.fileName} is a known kind of recording. Add them one at a time.`,
    );
  }
  const content: Content = transcript
    ? await readTranscript(transcript, encoding)
    : { format: NO_TRANSCRIPT, segments: [], media: [], notices: [] };
  const recordings = await probeAll(files.filter(isRecording));
  checkNames(recordings, content.media);
  const wordCount = content.segments.reduce(
    (sum, { hidden, text }) => sum + (hidden ? 0 : wordsOf(text).length),
    0,
  );
  const id = randomUUID();
  const { fileName } = transcript ?? files[0]!;
  try {
    await storage.writeContent(id, content);
    if (transcript) await storage.files.moveIn(transcript.path, storage.sourceFile(id));
    await storeOriginals(storage, id, recordings);
    await db.$transaction(async (tx) => {
      await tx.document.create({
        data: { id, projectId, fileName, format: content.format, encoding, wordCount },
      });
      await addEntry(tx, id);
      await insertTracks(tx, id, recordings, content);
    });
    return id;
  } catch (error) {
    // The commit may have succeeded with only its answer lost. Then the files must stay.
    if ((await db.document.count({ where: { id } })) === 0)
      await storage.files.remove(storage.documentFolder(id));
    throw error;
  }
}
