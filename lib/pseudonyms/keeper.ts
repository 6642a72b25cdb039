// What a scheme keeps. It only ever drops proposals, and where in doubt it drops none.
import { languageFor, morphologyOf, titlesIn } from '@/lib/languages';
import { wordsBefore } from '@/lib/languages/grammar';
import type { LoadAsset } from '@/lib/model/assets';
import type { Name } from '@/lib/model/entity';
import { memoised, memoisedFor } from '@/lib/model/memoised';
import type { Mention, TextRange } from '@/lib/model/mention';
import { contains } from '@/lib/model/range';
import { ruleFor, type Scheme } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { keysIn, wordsIn } from '@/lib/text/keys';
import { nameFinderFor } from '@/lib/text/name-finder';
import { memoisedForRecent } from '@/lib/text/recent';
import { overlapFinder } from '@/lib/text/search';
import { hasCapital, wordsOf } from '@/lib/text/words';
import { bearersAmong } from './bearers';
import { loadGazetteer } from './data/gazetteer';
import { formFinderFor } from './form-finder';
import { listLookup } from './name-lookup';
import { isFormOf, parsedName } from './name-match';

/**
 * Gives the proposals that neither the scheme nor `keepNames` keeps. It never outweighs a "hide".
 * A surname is not kept where it may also mean one of the `hidden` names.
 */
export type Keeper = <M extends Mention>(
  content: Content,
  proposals: readonly M[],
  keepNames?: readonly string[],
  hidden?: readonly Name[],
) => M[];

/** How far from a name its cue may stand: `Judge Dr. Anna Roe`. */
const MAX_CUE_GAP = 16;
const ARTICLE = wordsBefore('the|les|des|aux');
const NONE: readonly never[] = [];

const lookupsFor = memoisedFor((names: readonly string[]) =>
  memoised((language) => listLookup(names, (name) => name, language)),
);

/** Where the names stand, in all their forms. A long list is quickest if it is always the same array. */
export function keptRanges(
  { segments }: Content,
  names: readonly string[],
  language: string,
): TextRange[] {
  return lookupsFor(names)(language)(segments).flatMap((name) => [
    ...nameFinderFor(segments)(name),
    ...formFinderFor(segments, language)(name),
  ]);
}

/** Says whether a range names only what is kept: *Mr Smith's*, but not *Ann Smith*. */
export function coveredBy(
  content: Content,
  keeps: readonly TextRange[],
  language: string,
): (range: TextRange) => boolean {
  const { isTitle } = titlesIn(languageFor(language));
  const keepsAt = overlapFinder(keeps);
  return (range) => {
    const kept = keepsAt(range);
    if (kept.length === 0) return false;
    const text = indexOf(content).textOf(range);
    return wordsOf(text).every(({ start, end }) => {
      const word = text.slice(start, end);
      const place = { start: range.start + start, end: range.start + end };
      const isFiller = isTitle(word) || (hasCapital(text) && !/[\p{Lu}\p{N}]/u.test(word));
      return isFiller || kept.some((keep) => contains(keep, place));
    });
  };
}

/** Says whether a cue stands before a name, or after it with a comma: `Anna Roe, Judge`. */
function besideCue(
  content: Content,
  cues: readonly string[],
  language: string,
): (range: TextRange) => boolean {
  const { isTitle } = titlesIn(languageFor(language));
  const cuesAt = overlapFinder(keptRanges(content, cues, language));
  return (range) =>
    cuesAt({ ...range, start: range.start - MAX_CUE_GAP, end: range.end + MAX_CUE_GAP }).some(
      (cue) => {
        const { text } = indexOf(content).get(range.segmentId)!;
        if (cue.start === range.start) return cue.end < range.end;
        if (cue.end <= range.start) {
          const gap = text.slice(cue.end, range.start);
          return /^:?[^\S\n]+(?:\p{L}+\.? +)*$/u.test(gap) && wordsIn(gap).every(isTitle);
        }
        // In “Mary, Judge Roe said”, the cue belongs to the next name.
        const isApposed = /^(?:, | \()$/.test(text.slice(range.end, cue.start));
        return isApposed && /^ *(?:[,.;)\n]|$)/.test(text.slice(cue.end));
      },
    );
}

async function generalKeeper(
  { keepPlacesAbove = Infinity, keepCountries, keepNationalities }: Scheme,
  language: string,
  loadAsset: LoadAsset,
): Promise<(name: Name, before: () => string) => boolean> {
  if (keepPlacesAbove === Infinity && !keepCountries && !keepNationalities) return () => false;
  const gazetteer = await loadGazetteer(language, loadAsset);
  return ({ name, category }, before) => {
    if (category === 'person' && keepNationalities && name.endsWith('s')) {
      // Mr French is a person, but “les Croates” are a people.
      return gazetteer.isNationality(name) && (!hasCapital(name) || ARTICLE.test(before()));
    }
    if (!['place', 'organisation', 'other'].includes(category)) return false;
    if (keepNationalities && gazetteer.isNationality(name)) return true;
    const [place] = category === 'place' ? gazetteer.find(name) : [];
    if (!place) return false;
    return place.population > keepPlacesAbove || (!!keepCountries && place.kind === 'country');
  };
}

export async function createKeeper(
  scheme: Scheme,
  language: string,
  loadAsset: LoadAsset,
): Promise<Keeper> {
  const isKeptAnywhere = await generalKeeper(scheme, language, loadAsset);
  const parse = parsedName(language);
  const { guessBase } = morphologyOf(language);
  const testsFor = memoisedForRecent((content: Content) => ({
    isBesideCue: besideCue(content, scheme.keepBeside, language),
    isListed: memoisedFor((keepNames: readonly string[]) =>
      coveredBy(
        content,
        [scheme.keepNames, keepNames].flatMap((names) => keptRanges(content, names, language)),
        language,
      ),
    ),
  }));
  const amongKept = memoisedFor((keepNames: readonly string[]) =>
    bearersAmong([...scheme.keepNames, ...keepNames].map(parse)),
  );
  const amongHidden = memoisedFor((hidden: readonly Name[]) =>
    bearersAmong(hidden.map(({ name }) => parse(name))),
  );

  return <M extends Mention>(
    content: Content,
    proposals: readonly M[],
    keepNames: readonly string[] = NONE,
    hidden: readonly Name[] = NONE,
  ): M[] => {
    const { textOf } = indexOf(content);
    const tests = testsFor(content);
    const isListed = tests.isListed(keepNames);
    const keptPersons = new Set<string>();
    const open = proposals.filter((proposal) => {
      const { category } = proposal;
      if (ruleFor(scheme, category).strategy === 'kept') return false;
      const isPerson = category === 'person';
      const isCued = isPerson && scheme.keepBeside.length > 0 && tests.isBesideCue(proposal);
      const before = () =>
        textOf({
          ...proposal,
          start: Math.max(0, proposal.start - MAX_CUE_GAP),
          end: proposal.start,
        });
      if (!isCued && !isListed(proposal))
        return !isKeptAnywhere({ name: textOf(proposal), category }, before);
      if (isPerson) keptPersons.add(textOf(proposal));
      return false;
    });
    if (keptPersons.size === 0) return open;

    // A kept person stays under a shorter name too, unless that may mean somebody else.
    const persons = open.filter(({ category }) => category === 'person').map(textOf);
    const mentioned = [...keptPersons]
      .flatMap((name) => [name, keysIn(name).map(guessBase).join(' ')])
      .map(parse);
    const kept = [
      ...mentioned,
      ...mentioned.flatMap((each) =>
        amongKept(keepNames)(each).filter((name) => isFormOf(each, name)),
      ),
    ];
    const others = [...new Set(persons)].map(parse);
    const isKeptPerson = memoised((text) => {
      const name = parse(text);
      const means = (person: typeof name): boolean =>
        isFormOf(name, person) &&
        (name.words.length > 1 || isFormOf(name, parse(person.words.at(-1)!.key)));
      const isRival = (other: typeof name): boolean =>
        isFormOf(name, other) && !kept.some((person) => isFormOf(other, person));
      return kept.some(means) && !others.some(isRival) && !amongHidden(hidden)(name).some(isRival);
    });
    return open.filter((each) => each.category !== 'person' || !isKeptPerson(textOf(each)));
  };
}
