// The files of an export or a release that hold text.
import { writeVrt } from '@/lib/formats/outputs/vrt';
import { csvFile } from '@/lib/formats/tables/write';
import { foldCorrections, withoutCorrections } from '@/lib/plan/corrections';
import { uniqueNames } from '@/lib/pseudonyms/file-names';
import { changeRows } from '@/lib/pseudonyms/keyfile';
import { agreementFiles } from './agreement';
import { keyed, type NamedDocument } from './document';
import { plainText, readBack } from './read-back';
import { renderTranscript } from './transcript';

export interface TextFile {
  /** Its path in the zip. */
  name: string;
  bytes: Uint8Array;
  /** What the writer has to say of it. */
  notices?: string[];
}

export interface TextOptions {
  /** Adds each transcript as VRT for Korp. */
  withVrt?: boolean;
  /** Adds each transcript as one plain text file. */
  withText?: boolean;
}

export function textFile(name: string, content: string | Uint8Array): TextFile {
  return { name, bytes: typeof content === 'string' ? Buffer.from(content) : content };
}

/** The transcript first, then its other forms. */
export async function documentFiles(
  document: NamedDocument,
  { withVrt, withText }: TextOptions,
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
  return files;
}

/** The agreement report and the public keyfile. */
export function reportFiles(documents: readonly NamedDocument[]): TextFile[] {
  return [
    ...Object.entries(agreementFiles(documents)).map(([name, content]) => textFile(name, content)),
    textFile('changes.csv', csvFile(changeRows(documents.map((each) => keyed(each, each.name))))),
  ];
}
