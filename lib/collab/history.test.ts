import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { anchorInCorrection } from './correction-anchors';
import { History } from './history';
import { receiptFor, unsavedIn } from './receipt';
import {
  anchorsOf,
  change,
  decide,
  editEntities,
  OWN_CHANGE,
  readDecisions,
  readEntities,
  readRulings,
  recordsOf,
  ruleAll,
} from './shapes';
import { joinTombstones } from './tombstones';

const at = (start) => ({ kind: 'region', verdict: 'hide', start, end: start + 1 });
const startsIn = (doc) =>
  readDecisions(doc)
    .records.map(({ start }) => start)
    .sort((a, b) => a - b);
const idsAt = (doc, starts) =>
  readDecisions(doc).records.flatMap(({ id, start }) => (starts.includes(start) ? id : []));
const send = (from, to) => Y.applyUpdate(to, Y.encodeStateAsUpdate(from, Y.encodeStateVector(to)));

function reopened(doc) {
  const copy = new Y.Doc();
  send(doc, copy);
  return copy;
}

const step = fc.record({
  action: fc.constantFrom('decide', 'decide', 'undo', 'undo', 'redo'),
  adds: fc.boolean(),
  takesBack: fc.array(fc.nat(6), { maxLength: 3 }),
  syncs: fc.boolean(),
  forgets: fc.boolean(),
});

test('undo and redo do as Yjs’s own, whenever the server forgets what was taken back', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 40 }), (steps) => {
      const [page, model] = [new Y.Doc(), new Y.Doc()];
      let server = new Y.Doc();
      const history = new History(page);
      const trackedOrigins = new Set([OWN_CHANGE]);
      const manager = new Y.UndoManager(recordsOf(model), { trackedOrigins, captureTimeout: 0 });
      for (const [count, { action, adds, takesBack, syncs, forgets }] of steps.entries()) {
        if (action === 'decide') {
          const drafts = adds ? [at(count)] : [];
          const starts = takesBack.map((each) => startsIn(model)[each]);
          history.decide(drafts, idsAt(page, starts));
          decide(model, drafts, idsAt(model, starts));
        } else for (const each of [history, manager]) each[action]();
        if (forgets) {
          joinTombstones(recordsOf(server));
          server = reopened(server);
        }
        if (syncs) {
          send(page, server);
          send(server, page);
          expect(startsIn(server)).toEqual(startsIn(model));
          expect(unsavedIn(page, receiptFor(server))).toBe(0);
        }
        expect(startsIn(page)).toEqual(startsIn(model));
      }
    }),
  );
});

test('devices that each forget at their own times agree, also with one that was far behind', () => {
  const steps = fc.array(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(4), fc.nat(3)), {
    minLength: 30,
    maxLength: 80,
  });
  fc.assert(
    fc.property(steps, (each) => {
      const docs = [0, 1, 2].map(() => new Y.Doc());
      const standing = new Set();
      for (const [count, [who, other, action, which]] of each.entries()) {
        const doc = docs[who];
        const old = startsIn(doc).slice(which - 3);
        if (action === 0 && which % 2) Y.applyUpdate(doc, Y.encodeStateAsUpdate(docs[other]));
        else if (action === 0) send(docs[other], doc);
        else if (action === 1) docs[who] = (joinTombstones(recordsOf(doc)), reopened(doc));
        else {
          decide(doc, [at(count)], action === 2 ? [] : idsAt(doc, old));
          standing.add(count);
          if (action > 2) for (const start of old) standing.delete(start);
        }
      }
      for (const from of [...docs, ...docs]) for (const to of docs) send(from, to);
      for (const doc of docs) {
        expect(startsIn(reopened(doc))).toEqual([...standing]);
        expect(readDecisions(doc).unreadable).toBe(0);
      }
    }),
  );
});

test('undo passes over what another device has taken back', () => {
  const page = new Y.Doc();
  const history = new History(page);
  history.decide([at(1)], []);
  const [second] = history.decide([at(2)], []);
  const other = reopened(page);
  decide(other, [], [second.id]);
  send(other, page);
  history.undo();
  expect(startsIn(page)).toEqual([]);
  history.redo();
  expect(startsIn(page)).toEqual([1]);
});

test('a thousand changes of mind take no more room than two', () => {
  const sizes = [2, 1000].map((changes) => {
    const doc = new Y.Doc();
    for (let last = []; changes >= 0; changes--) last = [decide(doc, [at(1)], last)[0].id];
    joinTombstones(recordsOf(doc));
    expect(startsIn(reopened(doc))).toEqual([1]);
    return Y.encodeStateAsUpdate(doc).length;
  });
  expect(sizes[1]).toBeLessThan(sizes[0] + 20);
});

test('an undo that writes an older kind of key again still finds its place', () => {
  const device = new Y.Doc();
  const record = { ...at(1), at: 0, id: crypto.randomUUID() };
  change(device, [record], []);
  change(device, [], [record.id]);
  const server = reopened(device);
  joinTombstones(recordsOf(server));
  change(device, [record], []);
  send(device, server);
  expect(startsIn(reopened(server))).toEqual([1]);
});

function desk() {
  const [layer, rulings, entities] = [new Y.Doc(), new Y.Doc(), new Y.Doc()];
  const history = new History(layer, { rulings, entities });
  const typed = (value) => [{ entityId: 'person:anna', field: 'replacement', value }];
  const state = () => [
    startsIn(layer),
    readRulings(rulings).records.length,
    readEntities(entities).records[0]?.value,
  ];
  return { layer, rulings, entities, history, typed, state };
}

test('undo takes back the last thing done, whatever it was, and says what', () => {
  const { history, typed, state, layer, rulings } = desk();
  const [hide] = history.decide([at(1)]);
  history.asOneStep('type', () => history.editEntities(typed('Ada')));
  history.editEntities(typed('Ada'));
  history.rule([{ ...at(1), verdict: 'keep' }], { by: 'me', saw: [hide.id] });
  history.asOneStep('both', () => (history.decide([at(2)]), history.editEntities(typed('Eve'))));
  const undone = [1, 2, 3, 4, 5].map(() => [history.undo().step?.label, ...state()]);
  expect(undone).toEqual([
    ['both', [1], 1, 'Ada'],
    ['rule to keep an audio region', [1], 0, 'Ada'],
    ['type', [1], 0, undefined],
    ['mark an audio region', [], 0, undefined],
    [undefined, [], 0, undefined],
  ]);
  while (history.redo().step);
  expect(state()).toEqual([[1, 2], 1, 'Eve']);
  expect(readRulings(rulings).records[0].saw).toEqual(idsAt(layer, [1]));
});

test('undo leaves what a colleague has changed or ruled on since, and undoes nothing in its place', () => {
  const { history, typed, state, entities, rulings } = desk();
  history.decide([at(1)]);
  const [mine] = history.rule([at(2)], { by: 'me', saw: [] });
  history.editEntities(typed('Ada'));
  editEntities(entities, typed('Eve'));
  ruleAll(rulings, [at(2)], { by: 'colleague', saw: [mine.id] });
  expect([history.undo().overtaken, history.undo().overtaken]).toEqual(['all', 'all']);
  expect(state()).toEqual([[1], 2, 'Eve']);
  expect(history.redo().step).toBeUndefined();
});

test('an older hide in a correction gets its anchor before the correction goes', () => {
  const layer = new Y.Doc();
  const history = new History(layer, { anchorFor: (range) => anchorInCorrection([layer], range) });
  const range = { verdict: 'hide', segmentId: 's', start: 0, end: 4 };
  const [{ id }] = decide(layer, [{ ...range, kind: 'correction', text: 'Anna' }]);
  decide(layer, [{ ...range, kind: 'mention', category: 'person', segmentId: `correction:${id}` }]);
  history.decide([], [id]);
  const words = () => readDecisions(layer).records.map(({ anchor }) => anchor.words);
  expect(words()).toEqual(['Anna']);
  history.decide([], idsAt(layer, [0]));
  expect(anchorsOf(layer).size).toBe(0);
  history.undo();
  expect(words()).toEqual(['Anna']);
});
