// Holds an export's files against the model, the previews and the earlier exports.
import { expect } from 'vitest';
import { readSource } from '@/lib/formats';
import { ALL_SPELLINGS, BYSTANDERS, DOCUMENTS, FILES, nameOf } from './corpus';
import type { Sheet } from './ledger';
import { type Expected, expectedRow, hiddenNamesIn } from './model';

const WITHHELD = String.raw`\[withheld\](?: \[withheld\])*`;
const anyOf = (words: readonly string[]) =>
  new RegExp(String.raw`\b(?:${words.join('|')})\b`, 'gi');
const ANY_NAME = anyOf([...ALL_SPELLINGS.toSorted().reverse(), 'Ida', 'Rothe?']);
const ANY_BYSTANDER = anyOf(BYSTANDERS);
const namesIn = (text: string) => text.match(ANY_NAME) ?? [];
const decoded = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

interface Export {
  files: Record<string, Uint8Array>;
  documents: number[];
  previews: { document: number; texts: string[] }[];
  scheme: string;
  /** Of all documents, as the server has them. */
  sheets: Sheet[];
  entityEdits: { name: string; mergedInto?: string; typed?: string }[];
}

/** Checks one line, and gives each of its hidden slots with what stands in it. */
function replacementsIn(text: string, slots: readonly Expected[]) {
  const pattern = slots
    .filter(({ is }, at) => is !== 'withheld' || slots[at - 1]?.is !== 'withheld')
    .map((slot) =>
      slot.is === 'withheld' ? WITHHELD : slot.is === 'hidden' ? '([^[]+)' : slot.words,
    );
  const line = new RegExp(`^${pattern.join(' ')}$`);
  expect(text).toMatch(line);
  const [, ...found] = line.exec(text);
  for (const replacement of found) {
    expect(namesIn(replacement), `hidden words in “${text}”`).toEqual([]);
    expect(replacement, 'an invented name that the project has').not.toMatch(ANY_BYSTANDER);
  }
  return slots
    .filter(({ is }) => is === 'hidden')
    .map(({ meant }, at) => ({ meant, text: found[at] }));
}

export class Verifier {
  /** The labels that exports have used, by name, since the last change to what is merged. */
  private labels = new Map<string, string>();
  private merges = '';

  async verify(made: Export) {
    const { files, documents, previews, sheets } = made;
    const names = hiddenNamesIn(sheets);
    const paths = Object.keys(files).filter((path) => path.includes('/'));
    expect(paths).toHaveLength(documents.length);
    const replacements = [];
    const released = [];
    for (const [at, document] of documents.entries()) {
      const [path, { rows, fileName, translations }] = [paths[at], DOCUMENTS[document]];
      const isNamed = (words) => names.some((each) => each.words === words);
      expect(namesIn(path.split('/')[1])).toEqual(
        namesIn(fileName).filter((name) => !isNamed(name)),
      );

      const segments = (await readSource(path, files[path])).segments.filter(
        ({ hidden }) => !hidden,
      );
      const texts = segments.map(({ text }) => text);
      for (const preview of previews.filter((each) => each.document === document))
        expect(preview.texts, 'the preview').toEqual(texts);
      const on = (tier) => texts.filter((_, each) => !translations || segments[each].tier === tier);
      for (const row of rows.keys()) {
        const { speech, word = [], translation } = expectedRow(sheets[document], names, row);
        replacements.push(...replacementsIn(on('speech')[row], speech));
        for (const [slot, expected] of word.entries())
          replacementsIn(on('word')[row * word.length + slot], [expected]);
        if (translation) replacementsIn(on('translation')[row], translation);
      }
      const skeleton = (text) =>
        text.replace(translations ? /(?<=<ANNOTATION_VALUE>)[^<]*/g : /.+/g, '');
      expect(skeleton(decoded(files[path])), 'all but the text').toBe(skeleton(FILES[document][1]));
      released.push(path, ...texts);
    }
    const shown = namesIn(released.join('\n'));
    const listed = namesIn(decoded(files['changes.csv']));
    expect(
      listed.filter((name) => !shown.includes(name)),
      'changes.csv',
    ).toEqual([]);
    this.verifyLabels(made, names, replacements);
  }

  /** One entity has one label, in all documents and exports, and no other entity has that. */
  private verifyLabels({ scheme, entityEdits }: Export, names, replacements) {
    const isHidden = (name) => names.some(({ words }) => words === name);
    // A respelling may be of another category, and so another entity than the one that was merged.
    const isDecided = (name) => names.some(({ words, isRespelt }) => words === name && !isRespelt);
    const merged = entityEdits.filter(
      ({ name, mergedInto }) => isDecided(name) && isDecided(mergedInto),
    );
    // Whether two spellings are one entity is not the model's to say.
    const hasTwoSpellings = (name) =>
      isHidden(nameOf(name).typed) && isHidden(nameOf(name).respelt);
    const merges = JSON.stringify([
      merged.map(({ name, mergedInto }) => [name, mergedInto]),
      ALL_SPELLINGS.filter(hasTwoSpellings),
    ]);
    if (merges !== this.merges) this.labels = new Map();
    this.merges = merges;
    for (const { meant: name, text } of replacements) {
      if (!name || hasTwoSpellings(name)) continue;
      const entity = merged.find((each) => each.name === name)?.mergedInto ?? name;
      const edits = entityEdits.filter(
        (each) => each.name === name || nameOf(each.mergedInto) === nameOf(entity),
      );
      const typed = edits.flatMap((each) => each.typed ?? []);
      if (entity === name && edits[0]?.name === name && typed.length > 0)
        expect(text).toBe(typed[0]);
      if (scheme !== 'numbered' || typed.length > 0 || hasTwoSpellings(entity)) continue;
      expect(text, name).toMatch(/^[A-Z][a-z]+#\d+$/);
      expect(text, `the label of ${entity}`).toBe(this.labels.get(entity) ?? text);
      this.labels.set(entity, text);
    }
    const owners = new Map([...this.labels].map(([entity, label]) => [label, nameOf(entity)]));
    for (const [entity, label] of this.labels)
      expect(owners.get(label), `whom ${label} means`).toBe(nameOf(entity));
  }
}
