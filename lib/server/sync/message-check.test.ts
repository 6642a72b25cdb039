import fc from 'fast-check';
import * as encoding from 'lib0/encoding';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { markRead } from '@/lib/collab/read-progress';
import { decide, editEntities, OWN_CHANGE, recordsOf } from '@/lib/collab/shapes';
import { joinTombstones } from '@/lib/collab/tombstones';
import { checkedDocumentName, isWellFormedUpdate } from './message-check';
import { applyIfOverlapping } from './overlap';

const REGION = { kind: 'region', verdict: 'hide', start: 1, end: 2 } as const;

/** Two devices at work, with undo. Gives every update that either would send. */
function history(steps) {
  const docs = [1, 2].map((clientID) => Object.assign(new Y.Doc(), { clientID }));
  const undos = docs.map(
    (doc) =>
      new Y.UndoManager(recordsOf(doc), {
        trackedOrigins: new Set([OWN_CHANGE]),
        captureTimeout: 0,
      }),
  );
  const updates: Uint8Array[] = [];
  for (const doc of docs) doc.on('update', (update) => updates.push(update));
  for (const [who, step] of steps) {
    const doc = docs[who];
    [
      () => decide(doc, [REGION], [...recordsOf(doc).keys()].slice(-1)),
      () => decide(doc, [REGION, REGION]),
      () => editEntities(doc, [{ entityId: 'a', field: 'name', value: `${updates.length}` }]),
      () => markRead(doc, [updates.length % 60]),
      () => undos[who].undo(),
      () => undos[who].redo(),
      () => Y.applyUpdate(doc, Y.encodeStateAsUpdate(docs[1 - who])),
      () => {
        undos[who].clear();
        joinTombstones(recordsOf(doc));
      },
    ][step]();
  }
  return [...updates, ...docs.map((doc) => Y.encodeStateAsUpdate(doc))];
}
const histories = fc
  .array(fc.tuple(fc.nat(1), fc.nat(7)), { minLength: 1, maxLength: 25, size: 'max' })
  .map(history);

test('whatever the client does passes, one update at a time or joined with gaps', () => {
  fc.assert(
    fc.property(histories, (updates) => {
      const joined = Y.mergeUpdates(updates.slice(0, -2).filter((_, at) => at % 2));
      expect([...updates, joined].filter((update) => !isWellFormedUpdate(update))).toEqual([]);
    }),
  );
});

test(
  'a damaged update that passes leaves a document which can be stored and opened again',
  { tags: 'slow' },
  () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(12), fc.nat(255))), {
      minLength: 1,
      maxLength: 3,
    });
    const counts = { passed: 0, refused: 0 };
    fc.assert(
      fc.property(
        histories,
        fc.nat(),
        fc.array(damage, { minLength: 20, maxLength: 20 }),
        (updates, pick, tries) => {
          const at = pick % updates.length;
          for (const changes of tries) {
            const update = updates[at].slice();
            // Most of a record is its text. What places it stands at the two ends.
            for (const [place, byte] of changes)
              update[(update.length * 9 + (place % 18) - 8) % update.length] = byte;
            if (!isWellFormedUpdate(update)) {
              counts.refused++;
              continue;
            }
            counts.passed++;
            const [doc, reopened] = [new Y.Doc(), new Y.Doc()];
            doc.on(
              'afterTransaction',
              () => (doc.store.pendingStructs = doc.store.pendingDs = null),
            );
            doc.on('update', (change) => Y.applyUpdate(reopened, change));
            for (const each of updates.toSpliced(at, 0, update)) {
              applyIfOverlapping(doc, each);
              Y.applyUpdate(doc, each);
            }
            expect(isWellFormedUpdate(Y.encodeStateAsUpdate(doc))).toBe(true);
            expect([...recordsOf(reopened).keys()].sort()).toEqual(
              [...recordsOf(doc).keys()].sort(),
            );
          }
        },
      ),
    );
    expect(Math.min(counts.passed, counts.refused)).toBeGreaterThan(100);
  },
);

test.each([
  ['a list', (doc) => doc.getArray('records').push([1])],
  ['text', (doc) => doc.getText('records').insert(0, 'a')],
  ['another map', (doc) => doc.getMap('other').set('a', 1)],
  ['a nested map', (doc) => recordsOf(doc).set('a', new Y.Map())],
  ['a nested document', (doc) => recordsOf(doc).set('a', new Y.Doc())],
  [
    'a very deep value',
    (doc) => recordsOf(doc).set('a', JSON.parse('['.repeat(99) + ']'.repeat(99))),
  ],
])('%s is refused', (_what, write) => {
  const doc = new Y.Doc();
  write(doc);
  expect(isWellFormedUpdate(Y.encodeStateAsUpdate(doc))).toBe(false);
});

test('a message has to have a proper name, and presence has to be JSON', () => {
  const presence = (name, state) =>
    encoding.encode((message) => {
      encoding.writeVarString(message, name);
      encoding.writeVarUint(message, 1);
      encoding.writeVarUint8Array(
        message,
        encoding.encode((update) => {
          for (const number of [1, 7, 0]) encoding.writeVarUint(update, number);
          encoding.writeVarString(update, state);
        }),
      );
    });
  expect(checkedDocumentName(presence('rulings:a', '{}'))).toBe('rulings:a');
  for (const message of [
    presence('__proto__', '{}'),
    presence('rulings:a', '{'),
    presence('rulings:a', '{}').subarray(0, -1),
    new Uint8Array(),
  ])
    expect(checkedDocumentName(message)).toBeUndefined();
});
