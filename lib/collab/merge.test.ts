import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { contains } from '@/lib/model/range';
import { resolvePlans } from '@/lib/plan';
import { decide, readDecisions } from './shapes';

const content = {
  format: 'text',
  media: [],
  notices: [],
  segments: [{ id: 's', tier: 'Text', text: 'Anna met Ben and Anna met Roe' }],
};
const PEOPLE = 2;
const DEVICES = 2;

const planOf = (layers: Y.Doc[]) =>
  resolvePlans([
    {
      content,
      rulings: [],
      layers: layers.map((doc, i) => ({ ownerId: `u${i}`, decisions: readDecisions(doc).records })),
    },
  ])[0];

const step = fc.record({
  person: fc.nat(PEOPLE - 1),
  device: fc.nat(DEVICES - 1),
  start: fc.nat(20),
  length: fc.integer({ min: 1, max: 8 }),
  verdict: fc.constantFrom('hide', 'keep'),
  category: fc.constantFrom('person', 'place'),
  /** Which of the decisions that the device knows this one takes the place of. */
  replaces: fc.option(fc.nat()),
  syncsFirst: fc.boolean(),
  /** Its place in the order of arrival, and the batch in which it arrives. */
  arrival: fc.nat(),
  batch: fc.nat(3),
});

test('any order and partition of updates gives one plan, and no merge unhides', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const devices = Array.from({ length: PEOPLE }, () =>
        Array.from({ length: DEVICES }, () => new Y.Doc()),
      );
      const hides = new Map();
      const updates = steps.map(
        ({
          person,
          device,
          start,
          length,
          verdict,
          category,
          replaces,
          syncsFirst,
          ...delivery
        }) => {
          const doc = devices[person][device];
          if (syncsFirst)
            for (const other of devices[person]) Y.applyUpdate(doc, Y.encodeStateAsUpdate(other));
          const known = readDecisions(doc).records.sort(
            (a, b) => a.start - b.start || a.end - b.end,
          );
          const takeBack =
            replaces === null || known.length === 0 ? [] : [known[replaces % known.length].id];
          let bytes;
          doc.once('update', (update) => (bytes = update));
          const [made] = decide(
            doc,
            [{ kind: 'mention', segmentId: 's', start, end: start + length, verdict, category }],
            takeBack,
          );
          hides.delete(takeBack[0]);
          if (verdict === 'hide') hides.set(made.id, made);
          return { person, bytes, ...delivery };
        },
      );

      const inOrder = devices.map(() => new Y.Doc());
      for (const { person, bytes } of updates) Y.applyUpdate(inOrder[person], bytes);
      const shuffled = devices.map((_, person) => {
        const doc = new Y.Doc();
        const own = updates
          .filter((each) => each.person === person)
          .sort((a, b) => a.arrival - b.arrival);
        for (const batch of new Set(own.map((each) => each.batch))) {
          Y.applyUpdate(
            doc,
            Y.mergeUpdates(own.filter((each) => each.batch === batch).map(({ bytes }) => bytes)),
          );
        }
        return doc;
      });

      const plan = planOf(inOrder);
      expect(planOf(shuffled.toReversed())).toEqual(plan);
      // Every hide holds, unless its owner saw it and took it back.
      for (const hide of hides.values())
        expect(plan.spans.some((span) => contains(span, hide))).toBe(true);
    }),
  );
});
