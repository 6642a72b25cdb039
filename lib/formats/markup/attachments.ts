import { counted } from '@/lib/text/plural';
import type { Fields } from '../patch/fields';
import { textOf, type Piece } from '../patch/source-text';

const DATA_URL = /^\s*data:[^,]*;base64,/i;
/** Encoded data: a long run of base64, perhaps in lines. */
const ENCODED = /^\s*(?:[\w+/]{60,}=*\s*){3}/;
const SNIFFED_CHARACTERS = 2000;

function isEncodedData(text: string): boolean {
  const opening = text.slice(0, SNIFFED_CHARACTERS);
  return DATA_URL.test(opening) || ENCODED.test(opening) || /^[\w+/]{400}/.test(opening);
}

/** Collects the links of a page, and counts the data that is embedded in place of one. */
export class Attachments {
  private embedded = 0;

  constructor(private readonly fields: Fields) {}

  /** Whether this is embedded data. If so it is counted, and is not text to be searched. */
  take(text: string): boolean {
    const isData = isEncodedData(text);
    this.embedded += Number(isData);
    return isData;
  }

  address(pieces: Piece[]): void {
    if (!this.take(textOf(pieces))) this.fields.address('Link', pieces);
  }

  get notices(): string[] {
    if (this.embedded === 0) return [];
    return [
      `Not checked: ${counted(this.embedded, 'embedded picture or file', 'embedded pictures or files')}. Look at them yourself.`,
    ];
  }
}
