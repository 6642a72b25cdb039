import { MEDIA_EXTENSIONS } from '@/lib/model/media';
import { splitExtension } from '@/lib/pseudonyms/file-names';
import { fold } from '@/lib/text/words';

interface Named {
  name: string;
}

const stemOf = ({ name }: Named): string => fold(splitExtension(name).stem);

/** `talk1_cam2` belongs to `talk1`, and `talk10` does not. */
function belongsTo(recording: Named, transcript: Named): boolean {
  const stem = stemOf(transcript);
  return (
    stemOf(recording).startsWith(stem) &&
    !/^[\p{L}\p{N}]/u.test(stemOf(recording).slice(stem.length))
  );
}

/**
 * Sorts dropped files into documents, each with its transcript first. A recording goes with the
 * transcript whose name it starts with, or with the only transcript there is. Else it stands alone.
 */
export function pairFiles<F extends Named>(files: readonly F[]): F[][] {
  const isRecording = ({ name }: F): boolean =>
    MEDIA_EXTENSIONS.includes(splitExtension(name).extension.toLowerCase());
  const documents = files.filter((file) => !isRecording(file)).map((transcript) => [transcript]);
  const byLength = documents.toSorted((a, b) => stemOf(b[0]!).length - stemOf(a[0]!).length);
  const alone = new Map<string, F[]>();
  for (const recording of files.filter(isRecording)) {
    const home =
      documents.length === 1
        ? documents[0]
        : byLength.find(([transcript]) => belongsTo(recording, transcript!));
    if (home) home.push(recording);
    else alone.set(stemOf(recording), [...(alone.get(stemOf(recording)) ?? []), recording]);
  }
  return [...documents, ...alone.values()];
}
