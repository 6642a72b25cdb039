import type { MarkedRange, Segment } from '@/lib/model/segment';
import { isAnonymous } from '../speakers';
import { inUrl } from './escaping';
import { reread, textOf, type Piece } from './source-text';

/** A segment, and where it stands in the source. */
export interface Field extends Omit<Segment, 'id' | 'parentId'> {
  /**
   * The places in the source where the text stands, each with all of it. An edit is made in every
   * one.
   */
  places: Piece[][];
  parent?: Field;
  /** Fits a replacement to what may stand here. */
  clean?(replacement: string): string;
  /** Mends the whole text after its edits. */
  settle?(edited: string): string;
  /** Makes the other changes that an edit calls for. */
  onEdit?(): void;
  /** Writes the edited text, where patching its pieces will not do. */
  rewrite?(edited: string): void;
}

export type FieldOptions = Omit<Partial<Field>, 'text' | 'places'>;

const HOME_FOLDER = /(?<=[/\\](?:Users|home|Documents and Settings)[/\\]{1,2})[^/\\]+(?=[/\\])/i;

export function fieldOf(tier: string, pieces: Piece[], options?: FieldOptions): Field {
  return { tier, text: textOf(pieces), places: [pieces], ...options };
}

/** `Name#1` as it may stand in an XML id, a bookmark or a formula. */
export function asIdentifier(replacement: string): string {
  return replacement.replace(/[^\p{L}\p{N}_]+/gu, '_').replace(/^(?=\p{N}|$)/u, '_');
}

function userNameIn(path: string): MarkedRange[] | undefined {
  const match = HOME_FOLDER.exec(path);
  if (!match || isAnonymous(match[0])) return undefined;
  return [{ start: match.index, end: match.index + match[0].length, category: 'person' }];
}

/** Collects what a reader finds. */
export class Fields {
  private readonly visible: Field[] = [];
  private readonly hidden: Field[] = [];
  private readonly hiddenByText = new Map<string, Field>();
  private readonly identifiers = new Map<string, Set<string>>();

  /** Visible text in the order in which it was added, then hidden text. */
  all(): Field[] {
    return this.visible.concat(this.hidden);
  }

  add(field: Field): Field {
    if (field.text.trim()) (field.hidden ? this.hidden : this.visible).push(field);
    return field;
  }

  /** Adds hidden text. The same text under the same label is one field, and is edited as one. */
  hide(label: string, pieces: Piece[], options?: FieldOptions): Field {
    const key = `${label}\0${textOf(pieces)}`;
    const known = this.hiddenByText.get(key);
    if (known) {
      known.places.push(pieces);
      return known;
    }
    const field = fieldOf(label, pieces, { ...options, hidden: true });
    this.hiddenByText.set(key, field);
    return /[\p{L}\p{N}]/u.test(field.text) ? this.add(field) : field;
  }

  /** Adds a field that names a person, unless it only says “Interviewer” or “S1”. */
  person(label: string, pieces: Piece[], options?: FieldOptions): Field {
    const holds = isAnonymous(textOf(pieces)) ? undefined : 'person';
    return this.hide(label, pieces, { holds, ...options });
  }

  /** Adds a name by which the file refers to something. Two such names never become one. */
  identifier(label: string, pieces: Piece[], options: FieldOptions = {}): Field {
    const taken = this.identifiers.get(label) ?? new Set();
    this.identifiers.set(label, taken.add(textOf(pieces).toLowerCase()));
    const settle = (edited: string): string => {
      const base = options.settle?.(edited) ?? (edited || '_');
      let name = base;
      for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base}_${copy}`;
      taken.add(name.toLowerCase());
      return name;
    };
    return this.hide(label, pieces, { ...options, settle });
  }

  /** Adds a URL or a path, with its percent signs decoded. */
  address(label: string, pieces: Piece[]): Field {
    const decoded = pieces.map((piece) => reread(piece, inUrl));
    return this.hide(label, decoded, { marked: userNameIn(textOf(decoded)) });
  }
}
