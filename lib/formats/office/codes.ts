import { asIdentifier, type Fields } from '../patch/fields';
import { slicerOf } from '../patch/pieces';
import { textOf, type Piece } from '../patch/source-text';

const GENERATED_BOOKMARK = /^_(?:GoBack|top|(?:Toc|Ref|Hlk|Hlt)\d+)$/;
const MAX_BOOKMARK_LENGTH = 36;
const BOOKMARK_IN_CODE = /(?<=^\s*(?:REF|PAGEREF|NOTEREF)\s+|\\l\s+")[^\s"]+/;
const SWITCHES = /\\\S\s*(?:MERGEFORMAT|Arabic|ROMAN)?/g;
const FORMULA_PART =
  /"(?<text>(?:[^"]|"")*)"|'(?<quoted>(?:[^']|'')*)'|\[(?<column>[^[\]]*)\]|(?<name>[\p{L}_][\p{L}\p{N}_.]*)(?<call>\()?/dgu;
const CELL_OR_KEYWORD = /^(?:[A-Z]{1,3}\d*|TRUE|FALSE|NAME|VALUE|NULL|_xl.*)$/;
/** A sheet's name may have 31 characters, and some are left to tell two sheets apart. */
const MAX_SHEET_NAME_LENGTH = 28;

export function addBookmark(fields: Fields, pieces: Piece[]): void {
  if (GENERATED_BOOKMARK.test(textOf(pieces))) return;
  const settle = (name: string) => name.slice(0, MAX_BOOKMARK_LENGTH) || '_';
  fields.identifier('Bookmark', pieces, { clean: asIdentifier, settle });
}

/** Adds the code of a Word field, such as `HYPERLINK "mailto:…"` or `REF bookmark`. */
export function addFieldCode(fields: Fields, pieces: Piece[]): void {
  const code = textOf(pieces);
  const slice = slicerOf(pieces);
  const bookmark = BOOKMARK_IN_CODE.exec(code);
  const start = bookmark?.index ?? code.length;
  const end = start + (bookmark?.[0].length ?? 0);
  if (bookmark) addBookmark(fields, slice(start, end));
  const keyword = /^\s*[A-Z]+\b|/.exec(code)![0];
  for (const rest of [slice(keyword.length, start), slice(end)]) {
    if (!/[\p{L}\p{N}]/u.test(textOf(rest).replace(SWITCHES, ''))) continue;
    if (/HYPERLINK|INCLUDE|LINK/.test(keyword)) fields.address('Link', rest);
    else fields.hide('Field code', rest, { clean: (text) => text.replace(/["\\]/g, "'") });
  }
}

/** The name of a sheet, a range or a table. Formulas that use it are changed with it. */
export function addWorkbookName(fields: Fields, pieces: Piece[]): void {
  if (textOf(pieces).startsWith('_xl')) return;
  const settle = (name: string) => name.slice(0, MAX_SHEET_NAME_LENGTH) || '_';
  fields.identifier('Sheet or range name', pieces, { clean: asIdentifier, settle });
}

/** Adds the words of a formula: its strings, and the names that it refers to. */
export function addFormula(fields: Fields, piece: Piece): void {
  const slice = slicerOf([piece]);
  const clean = (replacement: string) => replacement.replace(/["[\]]/g, "'");
  for (const { groups, indices } of piece.text.matchAll(FORMULA_PART)) {
    const { text, quoted, column, name } = indices!.groups!;
    if (text) fields.hide('Formula', slice(...text), { clean });
    if (column)
      fields.hide('Formula', slice(...column), {
        clean: (own) => clean(own).replace(/[#']/g, "'$&"),
      });
    if (quoted) addWorkbookName(fields, slice(...quoted));
    if (!name || groups!.call) continue;
    const isSheet = piece.text[name[1]] === '!';
    if (isSheet || !CELL_OR_KEYWORD.test(groups!.name!)) addWorkbookName(fields, slice(...name));
  }
}
