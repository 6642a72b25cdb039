import type { Category } from '@/lib/model/category';
import type { MediaLink } from '@/lib/model/segment';
import { fold } from '@/lib/text/words';
import { mediaLink } from '../media-link';
import type { Field, Fields } from '../patch/fields';
import { matchesIn, slicerOf, trimmed } from '../patch/pieces';
import { textOf, type Piece } from '../patch/source-text';
import { isAnonymous } from '../speakers';
import type { ChatEntry } from './entries';

/** Headers that hold only codes. */
const CODED = /^(?:UTF8|Begin|End|Languages|Options|Font|Window|Color words|L1 of .*)$/i;
const CODES = /^(?:[\w-]+(?:\s*,\s*[\w-]+)*)?\s*$/;
const STANDARD =
  /^(?:Participants|ID|Media|Comment|Date|Location|Situation|Activities|Transcri(?:ber|ption)|PID|Types|Time \w+|Tape \w+|Warning|Bg|Eg|G|Bck|New Episode)$/;
const ABOUT_SPEAKER = /^(Birth|Birthplace|L1|Age|Sex) of (.+)$/di;
const CATEGORIES: Record<string, Category> = { birth: 'date', birthplace: 'place' };
/** `@ID: language|corpus|code|age|sex|group|status|role|education|custom|` */
const ID_CODE = 2;
const ID_KEYWORDS = [0, 4, 7];

/** CHAT has no escapes, so a replacement loses the signs that would split a header. */
const asOneWord = (replacement: string): string => replacement.replace(/[\s,|:]+/g, '_');

/** A speaker's code, which is renamed in the headers and before each utterance alike. */
export function addCode(fields: Fields, pieces: Piece[]): Field {
  const clean = (replacement: string) => replacement.replace(/[^\p{L}\p{N}_]/gu, '');
  // Codes are capitals. Some tools put the speaker's name in their place.
  const isName = /\p{Ll}/u.test(textOf(pieces)) && !isAnonymous(textOf(pieces));
  return fields.identifier('Speaker code', pieces, { clean, holds: isName ? 'person' : undefined });
}

/** `ANN Anna Target_Child`: a code, perhaps a name, and a role. */
function addParticipant(fields: Fields, participant: Piece[]): void {
  const [code, ...rest] = matchesIn(participant, /\S+/g);
  if (!code) return;
  const codeField = addCode(fields, code);
  const role = rest.pop();
  if (role && !isAnonymous(textOf(role))) fields.hide('Role', role, { clean: asOneWord });
  for (const pieces of rest) {
    const name = fields.person('Participant', pieces, { clean: asOneWord });
    // A code that is the start of the name, as ANN is of Anna, is hidden along with the name.
    const isCut = codeField.text.length > 1 && fold(name.text).startsWith(fold(codeField.text));
    if (isCut && !isAnonymous(codeField.text)) codeField.parent = name;
  }
}

function addId(fields: Fields, value: Piece): void {
  matchesIn([value], /(?<=^|\|)[^|]*/g).forEach((part, position) => {
    if (position === ID_CODE) addCode(fields, trimmed(part));
    else if (ID_KEYWORDS.includes(position) && /^[a-z, ]*$|^[A-Z][A-Za-z_]+$/.test(textOf(part)))
      return;
    else fields.hide('Speaker details', part, { clean: (text) => text.replaceAll('|', '/') });
  });
}

/** Adds a header's text, and returns the recordings that it names. */
export function addHeader(fields: Fields, { label, value }: ChatEntry): MediaLink[] {
  const name = label.text.trim();
  const about = ABOUT_SPEAKER.exec(label.text);
  if (about) addCode(fields, trimmed(slicerOf([label])(...about.indices![2]!)));
  if (CODED.test(name) && (name === 'Font' || CODES.test(value.text))) return [];
  if (!about && !STANDARD.test(name)) fields.hide('Header name', [label], { clean: asOneWord });

  const items = matchesIn([value], /[^,]+/g).map((item) => trimmed(item));
  if (name === 'Participants') {
    for (const item of items) addParticipant(fields, item);
  } else if (name === 'ID') {
    addId(fields, value);
  } else if (name === 'Transcriber') {
    for (const item of items) fields.person('Transcriber', item);
  } else if (name === 'Media' && items[0]) {
    fields.hide('Linked file', items[0], { clean: asOneWord });
    for (const item of items.slice(1)) fields.hide('Header', item);
    return [mediaLink(textOf(items[0]))];
  } else {
    const holds = CATEGORIES[about?.[1]!.toLowerCase() ?? ''];
    fields.hide(holds ? about![1]! : 'Header', trimmed([value]), { holds });
  }
  return [];
}
