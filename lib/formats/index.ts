import { aboutFile, InputError } from '@/lib/model/errors';
import type { Edit } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import type { Format, ReadOptions, Written } from './format';
import { checkSize } from './limits';
import { adviceFor, refuseDisguised } from './refusals';

export { EncodingError, ENCODINGS } from './encoding/choices';

export interface FormatEntry {
  id: string;
  label: string;
  /** In lower case, with the dot. */
  extensions: readonly string[];
  load(): Promise<{ format: Format }>;
}

// prettier-ignore
export const FORMATS: readonly FormatEntry[] = [
  { id: 'text', label: 'Plain text', extensions: ['.txt', '.text', '.md'], load: () => import('./text') },
  { id: 'eaf', label: 'ELAN', extensions: ['.eaf'], load: () => import('./eaf') },
  { id: 'textgrid', label: 'Praat TextGrid', extensions: ['.textgrid'], load: () => import('./textgrid') },
  { id: 'docx', label: 'Word', extensions: ['.docx'], load: () => import('./office/docx') },
  { id: 'html', label: 'HTML', extensions: ['.html', '.htm', '.xhtml'], load: () => import('./markup/html') },
  { id: 'xml', label: 'XML and TEI', extensions: ['.xml', '.tei'], load: () => import('./markup/xml') },
  { id: 'srt', label: 'SRT subtitles', extensions: ['.srt'], load: () => import('./subtitles/srt') },
  { id: 'vtt', label: 'WebVTT', extensions: ['.vtt'], load: () => import('./subtitles/vtt') },
  { id: 'chat', label: 'CHAT', extensions: ['.cha'], load: () => import('./chat') },
  { id: 'exb', label: 'EXMARaLDA', extensions: ['.exb'], load: () => import('./exmaralda') },
  { id: 'whisper', label: 'Whisper JSON', extensions: ['.json'], load: () => import('./whisper') },
  { id: 'csv', label: 'CSV', extensions: ['.csv', '.tsv'], load: () => import('./tables/csv') },
  { id: 'xlsx', label: 'Excel', extensions: ['.xlsx'], load: () => import('./office/xlsx') },
];

export const ACCEPTED_EXTENSIONS: readonly string[] = FORMATS.flatMap((each) => each.extensions);

export function extensionOf(fileName: string): string {
  return /\.[^./\\]+$/.exec(fileName)?.[0].toLowerCase() ?? '';
}

async function formatOf(fileName: string, bytes: Uint8Array): Promise<Format> {
  const extension = extensionOf(fileName);
  const entry = FORMATS.find(({ extensions }) => extensions.includes(extension));
  if (!entry) throw new InputError(adviceFor(extension, ACCEPTED_EXTENSIONS));
  checkSize(bytes.length);
  refuseDisguised(bytes);
  return (await entry.load()).format;
}

/** Reads a file in the format that its extension names. */
export function readSource(
  fileName: string,
  bytes: Uint8Array,
  options?: ReadOptions,
): Promise<Content> {
  return aboutFile(fileName, async () => (await formatOf(fileName, bytes)).read(bytes, options));
}

/** The file with these edits made. `options` must be those with which it was read. */
export function writeSource(
  fileName: string,
  bytes: Uint8Array,
  edits: readonly Edit[],
  options?: ReadOptions,
): Promise<Written> {
  return aboutFile(fileName, async () =>
    (await formatOf(fileName, bytes)).write(bytes, edits, options),
  );
}
