// Looks for hidden names in any text: in any case, inflected, respelt or run into an identifier.
import { type Lexicon, loadLexicon } from '@/lib/detect/lexicon';
import { TAG } from '@/lib/detect/lexicon/tags';
import { morphologyOf } from '@/lib/languages';
import type { LoadAsset } from '@/lib/model/assets';
import type { Name } from '@/lib/model/entity';
import { memoised } from '@/lib/model/memoised';
import { pause } from '@/lib/model/pause';
import type { Range } from '@/lib/model/range';
import { canRepeat, needsDictionary, partsOfName } from '@/lib/plan/repeats';
import { matchKeysOf, withoutEnding } from '@/lib/pseudonyms/name-words';
import { wordKey } from '@/lib/text/keys';
import { spellingsOf } from '@/lib/text/resemblance';
import { hasCapital, partsOf } from '@/lib/text/words';

/** A shorter word would match the forms of too many names, so it counts only as it is spelled. */
const MIN_INFLECTED_LETTERS = 4;
const MAX_GAP_CHARACTERS = 40;
const SLICE_CHARACTERS = 2 ** 17;
/** No name is longer, so slices that overlap by this much miss none. */
const OVERLAP_CHARACTERS = 500;
const NAMES_PER_PAUSE = 500;

export interface Match extends Range {
  name: string;
}

export type NameSearch = (text: string) => Promise<Match[]>;

/** A word in a tree of names. All who are called Anna share the word _anna_. */
interface Word {
  key: string;
  /** The words that can follow it, under each of their match keys. */
  next?: Map<string, Word[]>;
  /** The names that end with it. */
  ends?: string[];
}

/** The keys of its words, and those run together. */
function wordingsOf(name: string): string[][] {
  const keys = partsOf(name).map(({ start, end }) => wordKey(name.slice(start, end)));
  return keys.length > 1 ? [keys, [keys.join('')]] : keys.map((key) => [key]);
}

/** The same choice among names that fit alike, in whatever order they were added. */
function isBetter(name: string, other: string, written: string): boolean {
  return name === written || (other !== written && name < other);
}

/**
 * Makes searches, whose time does not depend on the number of names. They share what is worked out
 * of each name, so a search for a project's names and one more costs little to make.
 */
export class NameSearches {
  private readonly root: Word = { key: '' };
  private readonly inTree = new Set<string>();
  private readonly formsByCategory = new Map<string, (name: string) => string[]>();
  /** The last long list. It is a project's names, which are asked for again and again. */
  private recent?: { names: readonly Name[]; forms: ReadonlySet<string> };

  private constructor(
    readonly language: string,
    private readonly lexicon: Lexicon,
  ) {}

  static async create(language: string, loadAsset: LoadAsset): Promise<NameSearches> {
    return new NameSearches(language, await loadLexicon(language, loadAsset));
  }

  /**
   * What is looked for: each name as it stood in the original, and the words of a person's. Dates,
   * ages and phrases like _my sister_ name nobody, and are left out.
   */
  async formsOf(names: readonly Name[]): Promise<ReadonlySet<string>> {
    const { recent } = this;
    const isSame = (other: Name, at: number): boolean =>
      other.name === names[at]!.name && other.category === names[at]!.category;
    if (recent?.names.length === names.length && recent.names.every(isSame)) return recent.forms;
    const forms = new Set<string>();
    let count = 0;
    for (const { name, category } of names) {
      for (const form of this.formsIn(category)(name)) forms.add(form);
      if (++count % NAMES_PER_PAUSE === 0) await pause();
    }
    if (2 * names.length > (recent?.names.length ?? 0)) this.recent = { names, forms };
    return forms;
  }

  searchFor(forms: ReadonlySet<string>): NameSearch {
    return async (text) => {
      const matches: Match[] = [];
      for (let from = 0; from < text.length && forms.size > 0; from += SLICE_CHARACTERS) {
        await pause();
        const first = Math.max(0, from - OVERLAP_CHARACTERS);
        const slice = text.slice(first, from + SLICE_CHARACTERS + OVERLAP_CHARACTERS);
        for (const { name, start, end } of this.matchesIn(slice, forms)) {
          const isOwn = first + start >= from && first + start < from + SLICE_CHARACTERS;
          if (isOwn) matches.push({ name, start: first + start, end: first + end });
        }
      }
      return matches;
    };
  }

  /** A search that finds nothing, and adds the match keys of every word that it reads to a set. */
  collecting(matchKeys: Set<string>): NameSearch {
    return async (text) => {
      for (let from = 0; from < text.length; from += SLICE_CHARACTERS) {
        await pause();
        const slice = text.slice(from, from + SLICE_CHARACTERS + OVERLAP_CHARACTERS);
        for (const { start, end } of partsOf(slice))
          for (const matchKey of this.matchKeysIn(slice.slice(start, end))) matchKeys.add(matchKey);
      }
      return [];
    };
  }

  /**
   * For each wording of a form, the match keys of each of its words. A text can hold the form only
   * if it has a key of every word.
   */
  matchKeysNeededFor(form: string): string[][][] {
    return wordingsOf(form).map((keys) => keys.map((key) => this.wantedMatchKeys(key)));
  }

  private formsIn(category: string): (name: string) => string[] {
    const known = this.formsByCategory.get(category);
    if (known) return known;
    const formsOf = memoised((name) => {
      const hidden = { name, category };
      if (!canRepeat(hidden) && (!needsDictionary(hidden) || this.isCommon(wordKey(name))))
        return [];
      const forms = [withoutEnding(name), ...partsOfName(hidden, this.language)];
      for (const form of forms) this.add(form);
      return forms;
    });
    this.formsByCategory.set(category, formsOf);
    return formsOf;
  }

  private add(name: string): void {
    if (this.inTree.has(name)) return;
    this.inTree.add(name);
    for (const keys of wordingsOf(name)) {
      const last = keys.reduce((word, key) => this.after(word, key), this.root);
      last.ends = last.ends?.concat(name) ?? [name];
    }
  }

  private after(word: Word, key: string): Word {
    const next = (word.next ??= new Map<string, Word[]>());
    const known = next.get(key)?.find((each) => each.key === key);
    if (known) return known;
    const added = { key };
    for (const matchKey of this.wantedMatchKeys(key))
      next.set(matchKey, next.get(matchKey)?.concat(added) ?? [added]);
    return added;
  }

  private wantedMatchKeys(key: string): string[] {
    const keys = new Set([key, morphologyOf(this.language).guessBase(key)]);
    return [...new Set([...keys].flatMap((each) => matchKeysOf(each, 'wanted')))];
  }

  /** In lower case, an ordinary word is not taken for a form of a name: *ainoa* is no *Aino*. */
  private readonly matchKeysIn = memoised((word): string[] => {
    const { language } = this;
    const key = wordKey(word);
    const { declinesNames, isCyrillic } = this.lexicon.language;
    // Few words in plain ASCII are worth analysing, unless such words take case endings.
    const mayHaveEnding = /[^a-z\d]/.test(key) || (declinesNames && !isCyrillic);
    const mayBeForm =
      key.length >= MIN_INFLECTED_LETTERS &&
      (hasCapital(word) || (mayHaveEnding && !this.isCommon(key)));
    if (!mayBeForm) return spellingsOf(key);
    const bases = morphologyOf(language).basesOf(key);
    return [...new Set(bases.flatMap((base) => matchKeysOf(base, 'found')))];
  });

  private isCommon(key: string): boolean {
    const { own, stem } = this.lexicon.entryOf(key);
    return (own + stem).includes(TAG.common);
  }

  /** A name that is an ordinary word needs its capital: _will_ gives no _Will_ away. */
  private isOrdinaryUse(key: string, name: string, written: string): boolean {
    return (
      !hasCapital(written) && hasCapital(name) && this.lexicon.entryOf(key).own.includes(TAG.common)
    );
  }

  private matchesIn(text: string, forms: ReadonlySet<string>): Match[] {
    const parts = partsOf(text);
    const matches: Match[] = [];
    for (let first = 0; first < parts.length; first++) {
      const longest = this.longestAt(text, parts, first, forms);
      if (!longest) continue;
      const { name, last } = longest;
      matches.push({ name, start: parts[first]!.start, end: parts[last]!.end });
      first = last;
    }
    return matches;
  }

  private longestAt(
    text: string,
    parts: readonly Range[],
    first: number,
    forms: ReadonlySet<string>,
  ): { name: string; last: number } | undefined {
    let best: { name: string; last: number } | undefined;
    let reached = [this.root];
    for (let at = first; at < parts.length && reached.length > 0; at++) {
      const { start, end } = parts[at]!;
      if (at > first && start - parts[at - 1]!.end > MAX_GAP_CHARACTERS) break;
      const written = text.slice(start, end);
      const before = reached;
      reached = [];
      for (const matchKey of this.matchKeysIn(written))
        for (const { next } of before)
          for (const word of next?.get(matchKey) ?? [])
            if (!reached.includes(word)) reached.push(word);
      for (const { key, ends = [] } of reached)
        for (const name of ends) {
          if (!forms.has(name) || (at === first && this.isOrdinaryUse(key, name, written)))
            continue;
          if (best?.last !== at || isBetter(name, best.name, text.slice(parts[first]!.start, end)))
            best = { name, last: at };
        }
    }
    return best;
  }
}

export async function createNameSearch(
  names: readonly Name[],
  language: string,
  loadAsset: LoadAsset,
): Promise<NameSearch> {
  const searches = await NameSearches.create(language, loadAsset);
  return searches.searchFor(await searches.formsOf(names));
}
