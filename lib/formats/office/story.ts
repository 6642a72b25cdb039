import type { Fields } from '../patch/fields';
import { matchesIn } from '../patch/pieces';
import { textOf, type Piece } from '../patch/source-text';
import type { XmlElement } from '../xml/walk';
import { addFieldCode } from './codes';
import { Details } from './details';
import type { OfficePackage, PackagePart } from './package';
import { characterPiece, wordRun } from './runs';

/** A paragraph, as it reads with all changes accepted. */
export interface StoryParagraph {
  pieces: Piece[];
  /** `box`: within another paragraph. `fallback`: a copy of such, for older versions of Word. */
  place: 'main' | 'box' | 'fallback';
}

type State = 'kept' | 'inserted' | 'Deleted text' | 'Hidden text';

interface OpenParagraph {
  paragraph: StoryParagraph;
  stretches: { state: State; pieces: Piece[] }[];
}

/** A paragraph of Word or of a drawing, and the text of a comment in Excel. */
const PARAGRAPHS = new Set(['p', 'text']);
const RUN_TEXTS = new Set(['t', 'delText']);
const CODE_TEXTS = new Set(['instrText', 'delInstrText']);
const CHANGES = new Map<string, State>([
  ['del', 'Deleted text'],
  ['moveFrom', 'Deleted text'],
  ['ins', 'inserted'],
  ['moveTo', 'inserted'],
]);

function changeAround(element: XmlElement): State | undefined {
  let state: State | undefined;
  for (let outer = element.parent; outer && outer.name !== 'p'; outer = outer.parent) {
    if (state !== 'Deleted text') state = CHANGES.get(outer.name) ?? state;
  }
  return state;
}

/** Adds the text that is in the file but not on the page. */
function addUnseen(fields: Fields, { stretches }: OpenParagraph): void {
  const original = stretches.filter(({ state }) => state !== 'inserted');
  original.forEach(({ state, pieces }, at) => {
    if (state === 'kept' || state === 'inserted') return;
    fields.hide(state, pieces);
    // Where only some letters of a word were deleted, the word is searched as it was before.
    const text = textOf(pieces);
    const beside = (offset: number, edge: RegExp, letters: RegExp): Piece[] =>
      (edge.test(text) && matchesIn(original[at + offset]?.pieces ?? [], letters)[0]) || [];
    const before = beside(-1, /^\p{L}/u, /(?<!\p{L})\p{L}+$/gu);
    const after = beside(1, /\p{L}$/u, /^\p{L}+/gu);
    if (before.length + after.length > 0) fields.hide(state, [...before, ...pieces, ...after]);
  });
}

/** Reads a part. Returns its paragraphs, and adds all else that it holds as hidden text. */
export function readStory(
  office: OfficePackage,
  part: PackagePart,
  onOpen?: (element: XmlElement) => void,
): StoryParagraph[] {
  const { fields } = office;
  const details = new Details(office, part);
  const paragraphs: StoryParagraph[] = [];
  const open: OpenParagraph[] = [];
  let code: Piece[] = [];
  let fallbacks = 0;
  let vanishedRun: XmlElement | undefined;

  function append(piece: Piece, element: XmlElement): void {
    const { paragraph, stretches } = open.at(-1)!;
    const vanished = vanishedRun !== undefined && vanishedRun === element.parent;
    const state = vanished ? 'Hidden text' : (changeAround(element) ?? 'kept');
    if (state === 'kept' || state === 'inserted') paragraph.pieces.push(piece);
    const last = stretches.at(-1);
    if (last?.state === state) last.pieces.push(piece);
    else stretches.push({ state, pieces: [piece] });
  }

  function endCode(): void {
    if (code.length > 0) addFieldCode(fields, code);
    code = [];
  }

  office.walk(part, {
    open(element) {
      const { name, parent, attributes, prefix } = element;
      onOpen?.(element);
      details.open(element);
      if (PARAGRAPHS.has(name)) {
        const place = open.length === 0 ? 'main' : fallbacks > 0 ? 'fallback' : 'box';
        const paragraph: StoryParagraph = { pieces: [], place };
        paragraphs.push(paragraph);
        open.push({ paragraph, stretches: [] });
      } else if (name === 'Fallback') {
        fallbacks++;
      } else if (name === 'fldChar') {
        endCode();
      } else if (name === 'vanish' && !/^(?:0|false|off)$/.test(attributes[`${prefix}val`] ?? '')) {
        vanishedRun = parent?.parent;
      }
    },
    close(element, end) {
      if (PARAGRAPHS.has(element.name)) addUnseen(fields, open.pop()!);
      if (element.name === 'Fallback') fallbacks--;
      const piece = open.length > 0 && characterPiece(element, end);
      if (piece) append(piece, element);
    },
    text(piece, element) {
      if (CODE_TEXTS.has(element.name)) code.push(wordRun(piece));
      else if (RUN_TEXTS.has(element.name) && open.length > 0) append(wordRun(piece), element);
      else details.text(piece, element);
    },
    wantsSpace: ({ name }) => RUN_TEXTS.has(name) || CODE_TEXTS.has(name),
  });
  endCode();
  return paragraphs;
}

/** Adds every part that has not been read as hidden text, so that no part goes unsearched. */
export function addRemainingParts(office: OfficePackage): void {
  for (const part of office.unread) {
    const label = /comment/i.test(part.name.text) ? 'Comment' : 'Other text';
    for (const { pieces } of readStory(office, part)) office.fields.hide(label, pieces);
  }
}
