import { hasCapital } from '@/lib/text/words';
import { lineError, linesOf } from './line-error';

export interface Analysis {
  lemma: string;
  tags: string[];
}

export interface PackLexicon {
  /** The form as a listed word with suffixes. A capitalised entry needs its capital. */
  analyse(form: string): Analysis[];
  /** Every way to take the form apart as a noun that is not listed. */
  guess(form: string): Analysis[];
}

/** One of the suffixes that can fill a slot. */
interface Suffix {
  text: string;
  tags: string[];
}

const NOUN = 'N';
const MIN_GUESSED_STEM = 2;

/** Lines of the form `head: item, item`, each as its words. */
function tableOf(
  source: string,
  example: string,
): { head: string[]; items: string[][]; line: number }[] {
  const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);
  return linesOf(source).map(({ text, line }) => {
    const [, head = '', rest = ''] = /^([^:]+):(.*)$/.exec(text) ?? [];
    const items = rest
      .split(',')
      .map(words)
      .filter((item) => item.length > 0);
    if (items.length === 0) throw lineError(line, `Write it like “${example}”.`);
    return { head: words(head), items, line };
  });
}

class SuffixTable {
  /** For each word class, its slots in order. */
  private readonly slots = new Map<string, Suffix[][]>();
  private readonly sameLetters: string[][] = [];
  /** Final letters that a stem may lose before a suffix. */
  readonly droppable: string[] = [];

  constructor(source: string) {
    const rows = tableOf(source, 'N: - Nom, лӧн Gen');
    for (const { head, items, line } of rows) {
      if (head[0] === 'DROP') this.droppable.push(...items.flat());
      if (head[0] !== 'SAME') continue;
      if (items.some((item) => item.length !== 2))
        throw lineError(line, 'Write pairs, like “SAME: ö ӧ, i і”.');
      this.sameLetters.push(...items);
    }
    for (const { head, items } of rows.filter((row) => !['DROP', 'SAME'].includes(row.head[0]!))) {
      const slot = items.map(([text, ...tags]) => ({
        text: text === '-' ? '' : this.keyOf(text!),
        tags,
      }));
      for (const wordClass of head)
        this.slots.set(wordClass, [...(this.slots.get(wordClass) ?? []), slot]);
    }
  }

  keyOf(word: string): string {
    return this.sameLetters.reduce(
      (key, [from, to]) => key.replaceAll(from!, to!),
      word.toLowerCase(),
    );
  }

  /** The tags of each way in which `ending` is one suffix from every slot of the class. */
  parse(wordClass: string, ending: string, slot = 0): string[][] {
    const suffixes = this.slots.get(wordClass)?.[slot];
    if (!suffixes) return ending ? [] : [[]];
    return suffixes
      .filter(({ text }) => ending.startsWith(text))
      .flatMap(({ text, tags }) =>
        this.parse(wordClass, ending.slice(text.length), slot + 1).map((later) => [
          ...tags,
          ...later,
        ]),
      );
  }
}

export function parseSuffixes(source: string): SuffixTable {
  return new SuffixTable(source);
}

/** Reads lines of `Class Tag Tag: lemma, lemma stem stem`. A lemma without stems is its own. */
export function parseLexicon(source: string, table: SuffixTable): PackLexicon {
  const stems = new Map<string, (Analysis & { needsSuffix: boolean })[]>();
  function add(stem: string, entry: Analysis, needsSuffix: boolean): void {
    stems.set(stem, [...(stems.get(stem) ?? []), { ...entry, needsSuffix }]);
  }
  for (const { head: tags, items } of tableOf(source, 'N Prop Sem/Mal: Иван, Петыр')) {
    for (const [lemma, ...given] of items as [string, ...string[]][]) {
      for (const stem of (given.length > 0 ? given : [lemma]).map((each) => table.keyOf(each))) {
        add(stem, { lemma, tags }, false);
        const dropped = table.droppable.find((ending) => stem.endsWith(ending));
        if (dropped) add(stem.slice(0, -dropped.length), { lemma, tags }, true);
      }
    }
  }

  function cuts(form: string, shortest: number): { stem: string; ending: string }[] {
    const key = table.keyOf(form);
    return Array.from({ length: Math.max(0, key.length - shortest + 1) }, (_, extra) => ({
      stem: key.slice(0, shortest + extra),
      ending: key.slice(shortest + extra),
    }));
  }
  return {
    analyse: (form) =>
      cuts(form, 1).flatMap(({ stem, ending }) =>
        (stems.get(stem) ?? [])
          .filter(
            ({ lemma, needsSuffix }) =>
              (hasCapital(form) || !hasCapital(lemma)) && (ending || !needsSuffix),
          )
          .flatMap(({ lemma, tags }) =>
            table.parse(tags[0]!, ending).map((more) => ({ lemma, tags: [...tags, ...more] })),
          ),
      ),
    guess: (form) =>
      cuts(form, MIN_GUESSED_STEM).flatMap(({ stem, ending }) =>
        table.parse(NOUN, ending).map((tags) => ({ lemma: form.slice(0, stem.length), tags })),
      ),
  };
}
