// What each key does to a person's opinions, as docs/annotating.md says. A ledger is the list of
// one person's opinions on one document, and is never changed in place.
import { DOCUMENTS, nameOf, windowOf } from './corpus';

/** The transcript's own words, those of its correction, and the two tiers that depend on it. */
export type Side = 'old' | 'new' | 'word' | 'translation';

export interface Place {
  row: number;
  slot: number;
  side: Side;
}

export interface Opinion extends Partial<Place> {
  kind: 'hide' | 'keep' | 'withhold' | 'correct';
  by: number;
  /** `key` stays when undo brings it back. `id`, by which rulings know it, does not. */
  key: number;
  id: number;
  /** The words that were hidden or kept. */
  words?: string;
  paraphrase?: string;
  /** The slots of a passage. */
  from?: number;
  to?: number;
  /** The words of a correction. */
  slots?: string[];
  /** Set on a ruling: the ids that it sets aside. */
  saw?: number[];
}
export type Ledger = readonly Opinion[];

let count = 0;
const stamped = (opinion) => ({ ...opinion, key: ++count, id: count }) as Opinion;

/** One document as someone sees it, who has these opinions before them. */
export class Sheet {
  readonly effective: Ledger;

  constructor(
    readonly document: number,
    opinions: Ledger,
  ) {
    const setAside = opinions.flatMap(({ saw = [] }) => saw);
    this.effective = opinions.filter(({ id }) => !setAside.includes(id));
  }

  correctionOf(row: number) {
    return this.effective.find((each) => each.kind === 'correct' && each.row === row);
  }

  /** Nothing where there is no such place. */
  wordsAt({ row, slot, side }: Place): string | undefined {
    const { rows, translations } = DOCUMENTS[this.document];
    if (side === 'new') return this.correctionOf(row)?.slots[slot];
    if (side === 'translation') return translations?.[row][slot];
    return side === 'old' || translations ? rows[row].slots[slot] : undefined;
  }

  /** Without its correction, an opinion goes to the old words. A "keep" holds only for the same words. */
  isAt(opinion: Opinion, { row, slot, side }: Place) {
    if (opinion.row !== row || opinion.slot !== slot) return false;
    const now = opinion.side === 'new' && !this.correctionOf(row) ? 'old' : opinion.side;
    if (now !== side) return false;
    return opinion.kind === 'hide' || opinion.words === this.wordsAt({ row, slot, side });
  }

  /** The names that a hide gives: its own words, and their spelling at its place now. */
  namesOf(hide: Opinion) {
    const now = this.wordsAt(hide as Place) ?? this.wordsAt({ ...(hide as Place), side: 'old' });
    return nameOf(now) === nameOf(hide.words) ? [hide.words, now] : [hide.words];
  }
}

export function encloses({ kind, row, from, to }: Opinion, place: Place) {
  const isInside = row === place.row && from <= place.slot && place.slot <= to;
  return kind === 'withhold' && place.side === 'old' && isInside;
}

/** What H or K puts in the place of `earlier` opinions, and those of them that it takes back. */
function verdictOn(sheet: Sheet, earlier: Ledger, place: Place, said: Partial<Opinion>) {
  const here = earlier.filter((each) => sheet.isAt(each, place));
  const opinion = { ...place, words: sheet.wordsAt(place), ...said };
  if (said.kind === 'hide') {
    const paraphrase = said.paraphrase ?? here.find((each) => each.paraphrase)?.paraphrase;
    return { added: [{ ...opinion, paraphrase }], removed: here };
  }
  const passages = earlier.filter((each) => encloses(each, place));
  const rest = passages
    .flatMap(({ kind, row, from, to }) => [
      { kind, row, from, to: place.slot - 1, by: said.by },
      { kind, row, from: place.slot + 1, to, by: said.by },
    ])
    .filter(({ from, to }) => from <= to);
  return { added: [opinion, ...rest], removed: [...here, ...passages] };
}

function changed(ledger: Ledger, added: readonly object[], removed: Ledger): Ledger {
  if (added.length + removed.length === 0) return ledger;
  return [...ledger.filter((each) => !removed.includes(each)), ...added.map(stamped)];
}

export function decided(sheet: Sheet, own: Ledger, place: Place, said: Partial<Opinion>) {
  const { added, removed } = verdictOn(sheet, own, place, said);
  return changed(own, added, removed);
}

export function ruled(sheet: Sheet, rulings: Ledger, place: Place, said: Partial<Opinion>) {
  const { added, removed } = verdictOn(sheet, sheet.effective, place, said);
  const saw = removed.map(({ id }) => id);
  return changed(
    rulings,
    added.map((each) => ({ ...each, saw })),
    [],
  );
}

/** It takes the place of one's keeps in it, and of one's passages that lie wholly in it. */
export function withheld(sheet: Sheet, own: Ledger, parts: readonly Partial<Opinion>[]) {
  const removed = own.filter((each) =>
    parts.some(({ row, from, to }) => {
      if (each.kind === 'withhold') return each.row === row && from <= each.from && each.to <= to;
      const isInside = from <= each.slot && each.slot <= to;
      return (
        each.kind === 'keep' && isInside && sheet.isAt(each, { row, slot: each.slot, side: 'old' })
      );
    }),
  );
  return changed(own, parts, removed);
}

/** To type the old words again is to take the correction back. */
export function corrected(sheet: Sheet, own: Ledger, said: Partial<Opinion>) {
  const { slots } = DOCUMENTS[sheet.document].rows[said.row];
  const isChange = said.slots.some((words, slot) => words !== slots[slot]);
  const earlier = own.filter(({ kind, row }) => kind === 'correct' && row === said.row);
  return changed(own, isChange ? [said] : [], earlier);
}

/** One's word on the name, or else the passage that it is in, or else the correction. */
export function takenBack(sheet: Sheet, own: Ledger, place: Place) {
  const isCorrected = ['old', 'new'].includes(place.side) && place.slot <= windowOf(place.row).to;
  const passages = own.filter((each) => encloses(each, place));
  const candidates = [
    own.filter(
      (each) => sheet.isAt(each, place) || (passages.includes(each) && each.from === each.to),
    ),
    passages,
    own.filter(({ kind, row }) => kind === 'correct' && row === place.row && isCorrected),
  ];
  return changed(own, [], candidates.find(({ length }) => length > 0) ?? []);
}

/** An earlier ledger. No ruling covers a decision that comes back, but one does its maker's rulings. */
export function restored(earlier: Ledger, now: Ledger): Ledger {
  return earlier.map(
    (each) =>
      now.find(({ key }) => key === each.key) ?? (each.saw ? each : { ...each, id: ++count }),
  );
}
