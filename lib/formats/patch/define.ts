import { InputError } from '@/lib/model/errors';
import { groupBy } from '@/lib/model/group-by';
import type { Edit } from '@/lib/model/mention';
import { byPosition } from '@/lib/model/range';
import type { MediaLink, Segment } from '@/lib/model/segment';
import { decodeText, type EncodingRules } from '../encoding';
import type { Format, ReadOptions, Written } from '../format';
import type { Field, Fields } from './fields';
import { patchPieces, replaced, type RangeReplacement } from './pieces';
import { SourceText } from './source-text';

interface Parsed {
  fields: Fields;
  media?: MediaLink[];
  /** What the user should know before working on the file. */
  notices?: string[];
  /** Makes the file, once the fields have been edited. */
  save(): Written;
}

/** What the parser of a text format finds. */
export interface ParsedText extends Omit<Parsed, 'save'> {
  /** Makes the further changes that any edit calls for, and says what they were. */
  afterEdits?(): string[];
}

type Parse = (bytes: Uint8Array, options: ReadOptions) => Parsed;

/** What no format can be trusted to hold: line breaks, control characters, half an emoji. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;

function idOf(position: number): string {
  return `s${position}`;
}

function segmentsOf(fields: readonly Field[]): Segment[] {
  const parents = new Set(fields.map(({ parent }) => parent));
  const ids = new Map<Field | undefined, string>();
  fields.forEach((field, position) => parents.has(field) && ids.set(field, idOf(position)));
  return fields.map((field, position) => {
    const segment: Segment = { id: idOf(position), text: field.text, tier: field.tier };
    const parentId = ids.get(field.parent);
    if (field.role) segment.role = field.role;
    if (field.speaker) segment.speaker = field.speaker;
    if (field.time) segment.time = field.time;
    if (field.words?.length) segment.words = field.words;
    if (parentId) segment.parentId = parentId;
    if (parentId && field.parentRange) segment.parentRange = field.parentRange;
    if (field.hidden) segment.hidden = true;
    if (field.holds) segment.holds = field.holds;
    if (field.marked?.length) segment.marked = field.marked;
    return segment;
  });
}

/**
 * The error for an edit that does not fit its segment. Skipping the edit would leave a name in the
 * file.
 */
function misfit(): InputError {
  return new InputError('The edits do not fit this file. Was it read with another encoding?');
}

function edit(field: Field, edits: readonly Edit[]): void {
  let done = 0;
  let replacements: RangeReplacement[] = edits
    .toSorted(byPosition)
    .map(({ start, end, replacement }) => {
      if (!(done <= start && start < end && end <= field.text.length)) throw misfit();
      done = end;
      // In `Keller03.wav`, the digits must not become part of the number of `Name#1`.
      const runsOn = field.hidden && /\d$/.test(replacement) && /\d/.test(field.text[end] ?? '');
      const writable = replacement.replace(UNWRITABLE, ' ') + (runsOn ? '_' : '');
      return { start, end, replacement: field.clean?.(writable) ?? writable };
    });
  const edited = replaced(field.text, replacements);
  if (edited === field.text) return;
  field.onEdit?.();
  const settled = field.settle?.(edited) ?? edited;
  if (settled !== edited)
    replacements = [{ start: 0, end: field.text.length, replacement: settled }];
  if (field.rewrite) field.rewrite(settled);
  else for (const pieces of field.places) patchPieces(pieces, replacements);
}

/** Makes a reader and a writer of one parser, so that they cannot disagree on what is where. */
export function defineFormat(id: string, parse: Parse): Format {
  // A write mostly follows the read of the same bytes, and then takes over that parse. Only the
  // last is kept, and only while its bytes are, since a parse is many times their size.
  let lastRead = new WeakMap<Uint8Array, { parsed: Parsed; encoding: string | undefined }>();

  function parseToWrite(bytes: Uint8Array, options: ReadOptions): Parsed {
    const known = lastRead.get(bytes);
    lastRead.delete(bytes);
    return known && known.encoding === options.encoding ? known.parsed : parse(bytes, options);
  }

  return {
    read(bytes, options = {}) {
      const parsed = parse(bytes, options);
      lastRead = new WeakMap([[bytes, { parsed, encoding: options.encoding }]]);
      const { fields, media = [], notices = [] } = parsed;
      return { format: id, segments: segmentsOf(fields.all()), media, notices: [...notices] };
    },
    write(bytes, edits, options = {}) {
      const { fields, notices = [], save } = parseToWrite(bytes, options);
      const bySegment = groupBy(edits, ({ segmentId }) => segmentId);
      fields.all().forEach((field, position) => {
        const own = bySegment.get(idOf(position));
        if (own) edit(field, own);
        bySegment.delete(idOf(position));
      });
      if (bySegment.size > 0) throw misfit();
      const saved = save();
      return { bytes: saved.bytes, notices: [...notices, ...saved.notices] };
    },
  };
}

/** Parses a file that is one text, and saves it in the encoding that it came in. */
export function textParser(
  parse: (source: SourceText) => ParsedText,
  rules?: EncodingRules,
): Parse {
  return (bytes, options) => {
    const decoded = decodeText(bytes, options, rules);
    const source = new SourceText(decoded.text);
    const { fields, media, notices = [], afterEdits } = parse(source);
    return {
      fields,
      media,
      notices: [...decoded.notices, ...notices],
      save() {
        if (!source.isPatched) return { bytes, notices: [] };
        const changes = afterEdits?.() ?? [];
        const encoded = decoded.encode(source.render());
        return { bytes: encoded.bytes, notices: [...changes, ...encoded.notices] };
      },
    };
  };
}
