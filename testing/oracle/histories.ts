// Random histories of a team's work.
import fc from 'fast-check';
import { DOCUMENTS, NAME_SLOTS } from './corpus';

/** People are numbers. The last adjudicates, and the others annotate. */
export const PEOPLE = [0, 1, 2];
export const JUDGE = 2;

const annotator = fc.nat(JUDGE - 1);
const anybody = fc.nat(JUDGE);
const document = fc.nat(DOCUMENTS.length - 1);
const row = fc.nat(2);
const place = fc.record({
  row,
  slot: fc.constantFrom(...NAME_SLOTS),
  side: fc.constantFrom('old', 'old', 'new', 'new', 'new', 'word', 'translation'),
});
const point = fc.record({ row, slot: fc.nat(4) });
/** Most work follows on from the last, in its row or at its very place, where the rules meet. */
const stays = fc.constantFrom('place', 'row', 'row', 'no', 'no');

const doing = (does: string, fields: object = {}) =>
  fc.record({ does: fc.constant(does), ...fields }, { noNullPrototype: true });
const onText = { by: annotator, document, place, stays };
const here = { ...onText, stays: fc.constant('place') };
const correction = { ...onText, spellings: fc.tuple(fc.nat(2), fc.nat(1)) };

/** Of two concurrent edits of one entity either may win, so each annotator edits one of their own. */
export const OWN_ENTITIES = [
  { name: 'Zwolle', typed: 'Xanten', place: { row: 2, slot: 3, side: 'old' } },
  { name: 'Marlena', typed: 'Yrsa', place: { row: 0, slot: 1, side: 'old' } },
];

/** One or more actions in a row. */
const of = (weight: number, ...actions) => ({ weight, arbitrary: fc.tuple(...actions) });

const episode = fc.oneof(
  of(12, doing('hide', onText)),
  of(7, doing('keep', onText)),
  of(2, doing('takeBack', onText)),
  of(3, doing('withhold', { ...onText, from: fc.nat(4), to: point, isLong: fc.boolean() })),
  of(5, doing('correct', correction)),
  of(
    3,
    doing('rule', { ...onText, by: fc.constant(JUDGE), kind: fc.constantFrom('hide', 'keep') }),
  ),
  of(4, doing('undo', { by: anybody })),
  of(2, doing('redo', { by: anybody })),
  of(3, doing('goOffline', { by: anybody })),
  of(3, doing('goOnline', { by: anybody })),
  of(2, doing('setScheme', { name: fc.constantFrom('numbered', 'letters', 'interview') })),
  of(1, doing('remove', { document: fc.integer({ min: 1, max: DOCUMENTS.length - 1 }) })),
  of(3, doing('export', { only: fc.option(document, { freq: 2 }) })),
  // Chance alone would seldom put these together.
  of(2, doing('paraphrase', onText), fc.oneof(doing('hide', here), doing('keep', onText))),
  of(
    3,
    doing('correct', correction),
    doing('hide', here),
    doing('correct', { ...correction, ...here }),
  ),
  ...OWN_ENTITIES.map(({ place: own }, by) =>
    of(
      2,
      fc.constant({ does: 'hide', by, document: 0, place: own, stays: 'no' }),
      fc.oneof(
        doing('merge', { by: fc.constant(by), into: fc.nat(9) }),
        doing('type', { by: fc.constant(by) }),
      ),
      fc.constantFrom({ does: 'undo', by }, { does: 'export' }),
    ),
  ),
);

export const history = fc
  .array(episode, { maxLength: 36, size: 'max' })
  .map((episodes) => episodes.flat());
