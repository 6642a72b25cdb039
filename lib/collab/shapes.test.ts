import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { receiptFor, unsavedIn } from './receipt';
import { decide, readDecisions, recordsOf } from './shapes';

const draft = (verdict, category = 'person') => ({
  kind: 'mention',
  segmentId: 's',
  start: 0,
  end: 4,
  verdict,
  category,
});

function copyOf(doc, clientID) {
  const copy = new Y.Doc();
  if (clientID) copy.clientID = clientID;
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return copy;
}

test.each([
  [1, 2],
  [2, 1],
])('a hide on one device survives a keep on another, with client ids %i and %i', (a, b) => {
  const layer = new Y.Doc();
  const [first] = decide(layer, [draft('hide')]);
  const [laptop, tablet] = [copyOf(layer, a), copyOf(layer, b)];
  decide(laptop, [draft('hide', 'place')], [first.id]);
  decide(tablet, [draft('keep')], [first.id]);
  Y.applyUpdate(tablet, Y.encodeStateAsUpdate(laptop));
  expect(
    readDecisions(tablet)
      .records.map(({ verdict }) => verdict)
      .sort(),
  ).toEqual(['hide', 'keep']);
});

test('a damaged record is counted and does not hide the others', () => {
  const layer = new Y.Doc();
  const decisions = decide(layer, [draft('hide')]);
  recordsOf(layer).set('a', 'text');
  recordsOf(layer).set('b', { ...decisions[0], id: 'b', start: -1 });
  expect(readDecisions(layer)).toEqual({ records: decisions, unreadable: 2 });
});

test('a layer states its version, and one of a later version is not misread', () => {
  const layer = new Y.Doc();
  decide(layer, [draft('hide')]);
  expect(layer.getMap('meta').get('version')).toBe(1);
  layer.getMap('meta').set('version', 2);
  expect(readDecisions(layer)).toEqual({ records: [], unreadable: 1 });
});

test('a receipt covers a layer exactly when the server has every change', () => {
  fc.assert(
    fc.property(
      fc.array(fc.record({ remove: fc.option(fc.nat()), sent: fc.boolean() })),
      (steps) => {
        const layer = new Y.Doc();
        let receipt;
        for (const { remove, sent } of steps) {
          const { records } = readDecisions(layer);
          if (remove !== null && records.length > 0)
            decide(layer, [], [records[remove % records.length].id]);
          else decide(layer, [draft('hide')]);
          if (sent) receipt = receiptFor(copyOf(layer));
          expect(unsavedIn(layer, receipt) === 0).toBe(sent);
        }
      },
    ),
  );
});

test('unsaved changes are counted, with a changed decision as one', () => {
  const layer = new Y.Doc();
  const [first] = decide(layer, [draft('hide')]);
  const receipt = receiptFor(layer);
  decide(layer, [draft('keep')], [first.id]);
  decide(layer, [draft('hide'), draft('hide')]);
  expect(unsavedIn(layer, receipt)).toBe(3);
});
