import fs from 'node:fs/promises';
import { readSource, writeSource } from '@/lib/formats';
import type { Written } from '@/lib/formats/format';
import { InputError } from '@/lib/model/errors';
import { indexOf } from '@/lib/model/segment-index';
import { foldCorrections } from '@/lib/plan/corrections';
import { sourceEdits } from '@/lib/pseudonyms/file-names';
import type { ReleaseDocument } from './document';

/** The source file with its edits made. */
export async function renderTranscript(
  { fileName, content, edits }: ReleaseDocument,
  { path, encoding }: NonNullable<ReleaseDocument['source']>,
): Promise<Written> {
  const bytes = await fs.readFile(path);
  const own = sourceEdits(foldCorrections(content, edits));
  // Earlier versions imported files with wrong checksums, and the work on those must still export.
  const options = { encoding, skipChecksums: true };
  // Decisions point into the segments as they were read at import. If a later reader cut the file
  // otherwise, the edits would miss their names.
  const today = indexOf(await readSource(fileName, bytes, options));
  if (
    own.some(
      ({ segmentId }) => today.get(segmentId)?.text !== indexOf(content).get(segmentId)?.text,
    )
  ) {
    throw new InputError(
      `${fileName}: The stored file no longer reads as it did at import, so the decisions cannot be applied safely.`,
    );
  }
  return writeSource(fileName, bytes, own, options);
}
