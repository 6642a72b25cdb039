import type { Edit } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';

/** A file of a document. `key` tells it from the document's other files. */
export interface NamedFile {
  key: string;
  fileName: string;
}

/** The key of a document's source file. A track's key is its id. */
export const SOURCE_KEY = 'source';

const SEGMENT_PREFIX = 'file-name:';

export function splitExtension(fileName: string): { stem: string; extension: string } {
  const [, stem = fileName, extension = ''] = /^(.+)(\.[a-z\d]{1,10})$/is.exec(fileName) ?? [];
  return { stem, extension };
}

export function fileNameSegmentId(key: string): string {
  return SEGMENT_PREFIX + key;
}

/** Adds the files' names as hidden text, so that they are searched and decided like any other. */
export function withFileNames(content: Content, files: readonly NamedFile[]): Content {
  const names = files.map(({ key, fileName }) => ({
    id: fileNameSegmentId(key),
    text: splitExtension(fileName).stem,
    tier: 'File name',
    hidden: true as const,
  }));
  return { ...content, segments: [...content.segments, ...names] };
}

/** The edits that belong to the source file, and so go to its writer. */
export function sourceEdits(edits: readonly Edit[]): Edit[] {
  return edits.filter(({ segmentId }) => !segmentId.startsWith(SEGMENT_PREFIX));
}

/** The file's name with its edits made, and nothing in it that a file system would act on. */
export function pseudonymisedFileName(
  { key, fileName }: NamedFile,
  edits: readonly Edit[],
): string {
  const { stem, extension } = splitExtension(fileName);
  const edited = edits
    .filter(({ segmentId }) => segmentId === fileNameSegmentId(key))
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, edit) => text.slice(0, edit.start) + edit.replacement + text.slice(edit.end),
      stem,
    );
  return (edited.replace(/[\p{Cc}<>:"/\\|?*]|^\./gu, '_') || '_') + extension;
}

/** Returns a function that adds ` (2)` to a name that it has given out before, in any case. */
export function uniqueNames(): (fileName: string) => string {
  const taken = new Set<string>();
  const lastCopies = new Map<string, number>();
  return (fileName) => {
    const { stem, extension } = splitExtension(fileName);
    let [name, copy] = [fileName, lastCopies.get(fileName) ?? 1];
    while (taken.has(name.toLowerCase())) name = `${stem} (${++copy})${extension}`;
    lastCopies.set(fileName, copy);
    taken.add(name.toLowerCase());
    return name;
  };
}
