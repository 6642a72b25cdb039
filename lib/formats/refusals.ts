import { InputError } from '@/lib/model/errors';

const FROM_PDF = 'Convert it to DOCX or plain text first.';
const TO_DOCX = 'Open it in Word or LibreOffice and save it as DOCX.';
const TO_XLSX = 'Open it in Excel or LibreOffice and save it as XLSX or CSV.';

const ADVICE: [extensions: string[], advice: string][] = [
  [['.pdf'], FROM_PDF],
  [['.doc', '.docm', '.dot', '.dotx', '.odt', '.rtf', '.pages', '.wpd'], TO_DOCX],
  [['.xls', '.xlsm', '.xlsb', '.ods', '.numbers'], TO_XLSX],
  [['.ass', '.ssa', '.sub', '.sbv'], 'Convert it to SRT or WebVTT first.'],
  [['.zip', '.gz', '.7z', '.rar', '.tar'], 'Unpack it first.'],
];

/** How files of other formats begin, as Latin-1. */
const SIGNATURES: [signature: string, message: string][] = [
  ['%PDF-', `This is a PDF file, which Sotto does not read. ${FROM_PDF}`],
  ['{\\rtf', `This is an RTF file, which Sotto does not read. ${TO_DOCX}`],
  [
    '\xd0\xcf\x11\xe0',
    'This is an Office file in the old format (.doc, .xls), or one with a password. Save it as DOCX or XLSX, without a password.',
  ],
];

/** Why a file with this extension is not read, and what to do about it. */
export function adviceFor(extension: string, accepted: readonly string[]): string {
  const advice = ADVICE.find(([extensions]) => extensions.includes(extension))?.[1];
  const problem = extension
    ? `Sotto does not read ${extension} files.`
    : 'The name has no extension to tell the format by.';
  return `${problem} ${advice ?? `It reads ${accepted.join(', ')}.`}`;
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, at) => bytes[at] === character.charCodeAt(0));
}

/** Refuses a file that is not what its extension says. Read as text, its names would be missed. */
export function refuseDisguised(bytes: Uint8Array): void {
  const message = SIGNATURES.find(([signature]) => startsWith(bytes, signature))?.[1];
  if (message) throw new InputError(message);
}
