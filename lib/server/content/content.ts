import type { Content } from '@/lib/model/segment';
import { SOURCE_KEY, withFileNames } from '@/lib/pseudonyms/file-names';
import type { Storage } from '../storage/storage';
import type { DocumentWithTracks } from './rows';

/** The text that people decide on: the transcript's segments, and the names of the files. */
export async function contentOf(storage: Storage, document: DocumentWithTracks): Promise<Content> {
  return withFileNames(await storage.readContent(document.id), [
    { key: SOURCE_KEY, fileName: document.fileName },
    ...[...document.tracks, ...document.removedTracks].flatMap(({ id: key, fileName }) =>
      fileName === null ? [] : { key, fileName },
    ),
  ]);
}
