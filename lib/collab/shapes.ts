// The Yjs shapes. Each document has a map `meta` with `version`, and a map `records` of plain JSON.
//
// Of two concurrent writes to one key, Yjs keeps the one with the higher client id, which might be
// a "keep". So a decision is never written over: it has a random key, and a change removes it and
// adds another. If one person changes a decision on two devices, both survive, and hide wins.
//
// For the same reason, a decision that was made without an anchor gets it in a map `anchors`, under
// its own key. Those who read decisions find the two put together.
import type * as Y from 'yjs';
import { z } from 'zod';
import { type AnchorFor, anchorIn, textRangeIn, withAnchor } from '@/lib/model/anchor';
import { type Comment, commentSchema } from '@/lib/model/comment';
import {
  type Anchor,
  anchorSchema,
  type Decision,
  decisionSchema,
  type Draft,
  type Ruling,
  rulingSchema,
} from '@/lib/model/decision';
import { ENTITY_FIELDS, type EntityEdits } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { keyForOneUse } from './tombstones';

export const SHAPE_VERSION = 1;

export interface Records<T> {
  records: T[];
  /** Records that are damaged or from a newer Sotto. They stay stored. */
  unreadable: number;
}

/** A record a field, so that two people can change different fields of one entity at once. */
const entityRecordSchema = z.object({
  id: z.string(),
  entityId: z.string(),
  field: z.enum(ENTITY_FIELDS),
  value: z.string().min(1),
});
type EntityRecord = z.infer<typeof entityRecordSchema>;

export function recordsOf(doc: Y.Doc): Y.Map<unknown> {
  return doc.getMap('records');
}

export function anchorsOf(doc: Y.Doc): Y.Map<unknown> {
  return doc.getMap('anchors');
}

/** Records never change, so each is parsed once and keeps its identity from one read to the next. */
function readerFor<T extends { id: string }>(schema: z.ZodType<T>): (doc: Y.Doc) => Records<T> {
  const parsed = new WeakMap<object, T | undefined>();
  function parse(value: unknown): T | undefined {
    if (typeof value !== 'object' || value === null) return undefined;
    if (!parsed.has(value)) parsed.set(value, schema.safeParse(value).data);
    return parsed.get(value);
  }
  return (doc) => {
    const map = recordsOf(doc);
    const records: T[] = [];
    if ((doc.getMap('meta').get('version') ?? SHAPE_VERSION) === SHAPE_VERSION) {
      for (const [key, value] of map) {
        const record = parse(value);
        if (record?.id === key) records.push(record);
      }
    }
    return { records, unreadable: map.size - records.length };
  };
}

/**
 * Caches each decision with its late anchor, by the entry in `anchors`, so that it stays the same
 * object from one read to the next.
 */
const anchored = new WeakMap<object, Decision>();

function withLateAnchor<D extends Decision>(doc: Y.Doc, decision: D): D {
  const entry = anchorIn(decision) ? undefined : anchorsOf(doc).get(decision.id);
  if (typeof entry !== 'object' || entry === null) return decision;
  if (!anchored.has(entry))
    anchored.set(
      entry,
      withAnchor(decision, () => anchorSchema.safeParse(entry).data),
    );
  return anchored.get(entry) as D;
}

function decisionReaderFor<D extends Decision>(schema: z.ZodType<D>): (doc: Y.Doc) => Records<D> {
  const read = readerFor(schema);
  return (doc) => {
    const { records, unreadable } = read(doc);
    return { records: records.map((each) => withLateAnchor(doc, each)), unreadable };
  };
}

/** One decision or ruling with all its fields, also those that this version does not know. */
export function storedDecision(doc: Y.Doc, id: string): Decision | undefined {
  const stored = recordsOf(doc).get(id) as Decision | undefined;
  if (!decisionSchema.safeParse(stored).success) return undefined;
  return withAnchor(
    stored!,
    () => anchorIn(stored!) ?? anchorSchema.safeParse(anchorsOf(doc).get(id)).data,
  );
}

export const readDecisions = decisionReaderFor<Decision>(decisionSchema);
export const readRulings = decisionReaderFor<Ruling>(rulingSchema);
export const readComments = readerFor(commentSchema);
export const readEntities = readerFor(entityRecordSchema);

/** The origin of the changes that are made here, as against those that arrive. */
export const OWN_CHANGE = 'own change';

export function stampVersion(doc: Y.Doc): void {
  const meta = doc.getMap('meta');
  if (!meta.has('version')) meta.set('version', SHAPE_VERSION);
}

export function change(
  doc: Y.Doc,
  add: readonly { id: string }[],
  remove: readonly string[],
): void {
  doc.transact(() => {
    stampVersion(doc);
    for (const id of remove) {
      recordsOf(doc).delete(id);
      anchorsOf(doc).delete(id);
    }
    for (const record of add) recordsOf(doc).set(record.id, record);
  }, OWN_CHANGE);
}

function stamped<T extends object>(draft: T): T & { id: string; at: number } {
  return { ...draft, id: keyForOneUse(), at: Date.now() };
}

/** Adds decisions to a layer and takes others back, as one step. Gives the new decisions. */
export function decide(
  layer: Y.Doc,
  drafts: readonly Draft[],
  takeBack: readonly string[] = [],
  anchorFor?: AnchorFor,
): Decision[] {
  const decisions = drafts.map((draft) =>
    decisionSchema.parse(stamped(withAnchor(draft, anchorFor))),
  );
  change(layer, decisions, takeBack);
  return decisions;
}

export type Grounds = Pick<Ruling, 'by' | 'saw' | 'reason'>;

/**
 * Adds several rulings in one transaction, so that no decision is set aside before its replacement
 * is there.
 */
export function ruleAll(
  rulings: Y.Doc,
  drafts: readonly Draft[],
  grounds: Grounds,
  anchorFor?: AnchorFor,
): Ruling[] {
  const made = drafts.map((draft) =>
    rulingSchema.parse({ ...stamped(withAnchor(draft, anchorFor)), ...grounds }),
  );
  change(rulings, made, []);
  return made;
}

/** The anchor that a decision lacks, if there is one for it. */
export function missingAnchor(decision: Decision, anchorFor: AnchorFor): Anchor | undefined {
  const range = anchorIn(decision) ? undefined : textRangeIn(decision);
  return range && anchorFor(range);
}

/** Gives their anchors to the decisions or rulings that have none. Their ids stay. */
export function addAnchors(doc: Y.Doc, anchorFor: AnchorFor): void {
  doc.transact(() => {
    for (const decision of readDecisions(doc).records) {
      const anchor = missingAnchor(decision, anchorFor);
      if (anchor) anchorsOf(doc).set(decision.id, anchor);
    }
  }, OWN_CHANGE);
}

export type EntityChange = Omit<EntityRecord, 'id'>;

function keyOf({ field, entityId }: EntityChange): string {
  return `${field}:${entityId}`;
}

/** The value that a field has now. It is empty if nothing was said. */
export function entityValueIn(entities: Y.Doc, field: EntityChange): string {
  return entityRecordSchema.safeParse(recordsOf(entities).get(keyOf(field))).data?.value ?? '';
}

/** Sets fields of entities. An empty value takes back what was said. */
export function editEntities(entities: Y.Doc, changes: readonly EntityChange[]): void {
  const records = changes.map((each) => ({ ...each, id: keyOf(each) }));
  change(
    entities,
    records.filter(({ value }) => value),
    records.map(({ id }) => id),
  );
}

export function entityEditsOf(records: readonly EntityRecord[]): EntityEdits {
  const fields = Array.from(
    groupBy(records, ({ field }) => field),
    ([field, own]) => [field, new Map(own.map(({ entityId, value }) => [entityId, value]))],
  );
  return Object.fromEntries(fields) as EntityEdits;
}

/** Without a `threadId`, it starts a thread. */
export type CommentDraft = Omit<Comment, 'id' | 'at' | 'by' | 'threadId'> & { threadId?: string };

export function addComment(comments: Y.Doc, draft: CommentDraft, by: Comment['by']): void {
  const comment = stamped({ ...draft, by });
  change(
    comments,
    [commentSchema.parse({ ...comment, threadId: draft.threadId ?? comment.id })],
    [],
  );
}
