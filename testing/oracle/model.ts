// What an export must hold, by the plan's rules in docs/architecture.md. It is slow and plain, goes
// word by word, and uses nothing of the resolver.
import { DOCUMENTS, isOrdinary, NAME_SLOTS, windowOf } from './corpus';
import { encloses, type Place, type Sheet, type Side } from './ledger';

/** What stands in one slot of the released text. */
export type Expected =
  | { is: 'shown' | 'paraphrased'; words: string }
  | { is: 'withheld' }
  /** `meant` is the name for which it is hidden, if there is just one. */
  | { is: 'hidden'; meant?: string };

/** One person's reason to hide a place. */
interface Reason {
  by: number;
  words: string;
  paraphrase?: string;
  isOwn?: true;
  /** Set on a name that is hidden for standing in another's place, across a correction. */
  isRespelt?: true;
}

/** Rules 3, 4 and 8. The sheets of deleted documents count too. */
export function hiddenNamesIn(sheets: readonly Sheet[]): Reason[] {
  return sheets.flatMap((sheet) => {
    const own = sheet.effective
      .filter(({ kind }) => kind === 'hide')
      .flatMap((hide) => sheet.namesOf(hide).map((words) => ({ by: hide.by, words })));
    const respelt = sheet.effective
      .filter(({ kind }) => kind === 'correct')
      .flatMap(({ row }) =>
        NAME_SLOTS.flatMap((slot) => reasonsFor(sheet, own, row, slot).respelt),
      );
    return [...own, ...respelt];
  });
}

/** Why the name in one slot of a row is hidden, on each of its sides. */
function reasonsFor(sheet: Sheet, names: readonly Reason[], row: number, slot: number) {
  const at = (side: Side): Place => ({ row, slot, side });
  const said = (side: Side, kind: string) =>
    sheet.effective.filter((each) => each.kind === kind && sheet.isAt(each, at(side)));
  // Rule 6.
  const reaching = (side: Side, reasons: Reason[]) =>
    reasons.filter(
      ({ by }) =>
        sheet.wordsAt(at(side)) && !said(side, 'keep').some((keep) => keep.saw || keep.by === by),
    );
  // Rules 1, 3 and 4.
  const direct = (side: Side): Reason[] => [
    ...said(side, 'hide').map((hide) => ({ ...hide, isOwn: true })),
    ...reaching(
      side,
      names.filter(({ words }) => words === sheet.wordsAt(at(side)) && !isOrdinary(words)),
    ),
  ];
  // Rules 5 and 8. A correction is linked to the other tiers only through the words that it corrects.
  const spread = (side: Side, ...from: Reason[][]) => [
    ...direct(side),
    ...reaching(side, from.flat()).map((reason) => ({ ...reason, isOwn: undefined })),
  ];
  // A decision in it is one on those words too.
  const behind = direct('new').filter(({ isOwn }) => isOwn);
  const spoken = [...behind, ...spread('old', direct('new'))];
  const corrected = spread('old', direct('word'), direct('translation'));
  const respelt = (side: Side, reasons: Reason[]) => {
    const words = sheet.wordsAt(at(side));
    return reasons
      .filter((each) => /^[A-Z]/.test(words) && each.words !== words && !each.paraphrase)
      .map(({ by }): Reason => ({ by, words, isRespelt: true }));
  };
  return {
    respelt: [
      ...respelt('old', [...behind, ...reaching('old', direct('new'))]),
      ...respelt('new', reaching('new', corrected)),
    ],
    old: [...spoken, ...corrected],
    new: spread('new', corrected),
    word: spread('word', spoken, direct('translation')),
    translation: spread('translation', spoken, direct('word')),
  };
}

function outcomeOf(words: string, reasons: readonly Reason[] = []): Expected {
  if (reasons.length === 0) return { is: 'shown', words };
  const paraphrase = reasons.find((each) => each.isOwn && each.paraphrase)?.paraphrase;
  if (paraphrase) return { is: 'paraphrased', words: paraphrase };
  const [{ words: first }] = reasons;
  const isPlain = reasons.every(
    (each) => each.words === first && !each.paraphrase && !each.isRespelt,
  );
  return { is: 'hidden', meant: isPlain ? first : undefined };
}

/** Rule 1: passages that overlap are one. */
function passagesIn(sheet: Sheet, row: number) {
  const passages = [];
  const own = sheet.effective.filter((each) => each.kind === 'withhold' && each.row === row);
  for (const { from, to } of own.sort((a, b) => a.from - b.from)) {
    const last = passages.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else passages.push({ from, to });
  }
  return passages;
}

/** A row as it is released, on each tier that its document has. */
export function expectedRow(sheet: Sheet, names: readonly Reason[], row: number) {
  const { rows, translations } = DOCUMENTS[sheet.document];
  const reasons = rows[row].slots.map((_, slot) =>
    NAME_SLOTS.includes(slot) ? reasonsFor(sheet, names, row, slot) : {},
  );
  const isWithheld = (slot: number) =>
    sheet.effective.some((each) => encloses(each, { row, slot, side: 'old' }));
  // Rule 7.
  const tier = (side: Side, slots: readonly string[], goes: (slot: number) => boolean) =>
    slots.map((words, slot): Expected =>
      goes(slot) ? { is: 'withheld' } : outcomeOf(words, reasons[slot][side]),
    );
  const passages = passagesIn(sheet, row);
  const speech = tier('old', rows[row].slots, isWithheld);

  // Rule 8.
  const correction = sheet.correctionOf(row);
  if (correction) {
    const end = windowOf(row).to;
    const touching = passages.filter(({ from }) => from <= end);
    const mentionsIn = (slots: Expected[]) =>
      slots.filter(({ is }, slot) => slot <= end && ['hidden', 'paraphrased'].includes(is)).length;
    const fresh = tier('new', correction.slots, () => touching.length > 0);
    const isEnough =
      mentionsIn(fresh) + Math.min(1, touching.length) >= mentionsIn(speech) + touching.length;
    if (isEnough && touching.every(({ to }) => to <= end)) speech.splice(0, fresh.length, ...fresh);
  }
  if (!translations) return { speech };
  return {
    speech,
    word: tier('word', rows[row].slots, isWithheld),
    translation: tier('translation', translations[row], () => passages.length > 0),
  };
}
