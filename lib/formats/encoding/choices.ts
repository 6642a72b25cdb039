import { InputError } from '@/lib/model/errors';

/** The file's encoding is not known, or not what was said. Naming the right one is the way out. */
export class EncodingError extends InputError {}

/** The encodings to offer. Any other label of the WHATWG Encoding Standard is accepted too. */
export const ENCODINGS: readonly { id: string; label: string }[] = [
  { id: 'windows-1252', label: 'Western (Windows-1252)' },
  { id: 'windows-1251', label: 'Cyrillic (Windows-1251)' },
  { id: 'windows-1250', label: 'Central European (Windows-1250)' },
  { id: 'windows-1257', label: 'Baltic (Windows-1257)' },
  { id: 'windows-1253', label: 'Greek (Windows-1253)' },
  { id: 'windows-1254', label: 'Turkish (Windows-1254)' },
  { id: 'koi8-r', label: 'Cyrillic (KOI8-R)' },
  { id: 'macintosh', label: 'Western (Mac OS Roman)' },
  { id: 'utf-8', label: 'Unicode (UTF-8)' },
];
