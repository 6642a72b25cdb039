// What one document gives to the project's index of hidden names.
import { loadLexicon } from '@/lib/detect/lexicon';
import { TAG } from '@/lib/detect/lexicon/tags';
import type { LoadAsset } from '@/lib/model/assets';
import { type Name, nameKey } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import type { DocumentNames, HiddenName } from '@/lib/model/hidden-names';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { loadInventedForms } from '@/lib/pseudonyms/strategies/invented';
import { keyOf } from '@/lib/text/keys';
import { overlapFinder } from '@/lib/text/search';
import { fold, foldedWords } from '@/lib/text/words';
import { type Claim, claimsIn, type DecidedText } from './claims';
import { counterpartsIn, isSecondary } from './counterpart-entities';
import { decidedText, namesHiddenBy, type TextWork } from './decided-text';
import { needsDictionary } from './repeats';

/**
 * Raise this when the same document would give another entry. Every stored entry is then made
 * again.
 */
export const ENTRY_VERSION = 3;

function keptIn({ content, keeps }: DecidedText): DocumentNames['kept'] {
  const places = new Map(keeps.map((keep) => [`${keep.start}:${keep.segmentId}`, keep]));
  const byWords = groupBy(places.values(), (keep) => fold(indexOf(content).textOf(keep)));
  return [...byWords]
    .map(([words, { length }]): [string, number] => [words, length])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function distinct(names: readonly Name[]): Name[] {
  const byKey = new Map(
    names.map(({ name, category }) => [nameKey({ name, category }), { name, category }]),
  );
  return [...byKey.keys()].sort().map((key) => byKey.get(key)!);
}

/** A name that is hidden on one side of a correction is the same name in the other side's spelling. */
function withRespellings(
  content: Content,
  claims: readonly Claim[],
  known: readonly HiddenName[],
): HiddenName[] {
  const respelt = claims
    .filter(({ isRespelt, replacement }) => isRespelt && replacement === undefined)
    .map((claim) => ({
      name: indexOf(content).textOf(claim),
      category: claim.name.category,
      claim,
    }));
  const byName = groupBy(respelt, nameKey);
  const all = new Map(known.map((name) => [nameKey(name), name]));
  for (const key of [...byName.keys()].sort()) {
    const own = byName.get(key)!;
    const { name, category } = own[0]!;
    const spellsOut = distinct(own.map(({ claim }) => claim.name));
    const hidden = all.get(key) ?? { name, category, by: [], isSecondary: true, spellsOut };
    // The first name's hiders also count for a spelling that someone hid directly. Otherwise that
    // person's "keep" alone would lift it.
    const by = [...new Set([...hidden.by, ...own.flatMap(({ claim }) => claim.by)])].sort();
    all.set(key, { ...hidden, by });
  }
  return [...all.values()];
}

/**
 * The entry without the words of the text. It is the same whatever the order of the decisions.
 * Names that no reader will miss, such as those in a withheld passage, come last.
 */
export function namesIn(
  text: DecidedText,
  isRare: (name: Name) => boolean = () => false,
): DocumentNames {
  const { content } = text;
  const { compare, textOf } = indexOf(content);
  const names = namesHiddenBy(text.hides)
    .sort((a, b) => (nameKey(a) < nameKey(b) ? -1 : 1))
    .map((name): HiddenName => (isRare(name) ? { ...name, isRare: true } : name));
  const claims = claimsIn(text, names);
  const origins = claims.filter(({ cause, isWithheld }) => cause !== 'link' && !isWithheld);
  const byName = groupBy(origins.sort(compare), ({ name }) => nameKey(name));
  const meanings = groupBy(counterpartsIn(content, claims), ([name]) => nameKey(name));

  const coversAt = overlapFinder(
    claims.filter(({ isWithheld, cause }) => isWithheld || cause === 'decision'),
  );
  const isShown = (claim: Claim): boolean =>
    coversAt(claim).every(
      (other) => !other.isWithheld && other.end - other.start <= claim.end - claim.start,
    );
  const firsts = names.map((name) => ({ name, at: byName.get(nameKey(name))?.find(isShown) }));
  firsts.sort((a, b) => (a.at && b.at ? compare(a.at, b.at) : Number(!a.at) - Number(!b.at)));

  const hidden = firsts.map(({ name }): HiddenName => {
    const own = byName.get(nameKey(name));
    if (!own?.every((claim) => !claim.assigned && isSecondary(content, claim))) return name;
    const spellsOut = distinct(meanings.get(nameKey(name))?.map(([, spoken]) => spoken) ?? []);
    return { ...name, isSecondary: true, ...(spellsOut.length > 0 && { spellsOut }) };
  });
  const unwritten = names.filter(
    (name) => !byName.get(nameKey(name))?.some((claim) => textOf(claim) === name.name),
  );
  const takenWords = [...new Set(unwritten.flatMap(({ name }) => foldedWords(name)))];
  return {
    hidden: withRespellings(content, claims, hidden),
    kept: keptIn(text),
    takenWords,
  };
}

/**
 * As `namesIn`, but it loads the word list if that is needed to tell a nickname from an ordinary
 * word.
 */
export async function hiddenNamesOf(
  document: TextWork,
  language: string,
  loadAsset: LoadAsset,
): Promise<DocumentNames> {
  const text = decidedText(document);
  if (!namesHiddenBy(text.hides).some(needsDictionary)) return namesIn(text);
  const lexicon = await loadLexicon(language, loadAsset);
  return namesIn(text, (name) => {
    if (!needsDictionary(name)) return false;
    const { own, stem } = lexicon.entryOf(keyOf(name.name));
    return !(own + stem).includes(TAG.common);
  });
}

/** The entry as it is stored: the names, and the words that invented names must avoid. */
export async function indexEntryOf(
  document: TextWork,
  language: string,
  loadAsset: LoadAsset,
): Promise<DocumentNames> {
  const names = await hiddenNamesOf(document, language, loadAsset);
  const forms = await loadInventedForms(language, loadAsset);
  const words = new Set(names.takenWords);
  for (const { text } of document.content.segments)
    for (const word of foldedWords(text)) words.add(word);
  return { ...names, takenWords: [...words].filter((word) => forms.has(word)).sort() };
}
