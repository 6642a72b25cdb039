// The files of an export or a release that hold text.
import { writeVrt } from '@/lib/formats/outputs/vrt';
import type { MediaChoice } from '@/lib/model/media-choice';
import { foldCorrections, withoutCorrections } from '@/lib/plan/corrections';
import { uniqueNames } from '@/lib/pseudonyms/file-names';
import { allTracksOf, type NamedDocument } from './document';
import { plainText, readBack } from './read-back';
import { renderTranscript } from './transcript';
import { wordTiersOf } from './word-tiers';

const NO_WORD_TIER = 'It has no word tier, since it is aligned with none of the chosen recordings.';

export interface TextFile {
  /** Its path in the zip. */
  name: string;
  bytes: Uint8Array;
  /** The format's writer's notices about this file. */
  notices?: string[];
}

export interface TextOptions {
  /** Adds each transcript as VRT for Korp. */
  withVrt?: boolean;
  /** Adds each transcript as one plain text file. */
  withText?: boolean;
  media?: Pick<MediaChoice, 'wordTier'>;
}

export function textFile(name: string, content: string | Uint8Array): TextFile {
  return { name, bytes: typeof content === 'string' ? Buffer.from(content) : content };
}

/** The transcript first, then its other forms. */
export async function documentFiles(
  document: NamedDocument,
  { withVrt, withText, media }: TextOptions,
): Promise<TextFile[]> {
  const { name, source, sourceName, content, edits } = document;
  if (!source) return [];
  const unique = uniqueNames();
  const inFolder = (fileName: string): string => `${name}/${unique(fileName)}`;
  const written = await renderTranscript(document, source);
  const files: TextFile[] = [{ ...written, name: inFolder(sourceName) }];
  if (withVrt) {
    const vrt = writeVrt(withoutCorrections(content), foldCorrections(content, edits), name);
    files.push(textFile(inFolder(`${name}.vrt`), vrt));
  }
  if (withText && content.format !== 'text')
    files.push(
      textFile(inFolder(`${name}.txt`), plainText(await readBack(document, written.bytes))),
    );
  if (media?.wordTier) {
    const tiers = wordTiersOf(document, media.wordTier);
    files.push(...tiers.map(({ fileName, text }) => textFile(inFolder(fileName), text)));
    if (tiers.length === 0 && allTracksOf(document).some(({ hasSound }) => hasSound))
      files[0]!.notices = [...(written.notices ?? []), NO_WORD_TIER];
  }
  return files;
}
