import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formFinderFor } from '@/lib/pseudonyms/form-finder';
import { entityIdOf } from '@/lib/pseudonyms/grouping';
import { NameLookup } from '@/lib/pseudonyms/name-lookup';
import { nameFinderFor } from '@/lib/text/name-finder';
import { resolveProject } from '.';

const WORDS = {
  en: "Mr Mrs Anna Anna's ANNA Ana Berg Roe Müller Mueller A. B. AnnaBerg anna +",
  de: 'Herr Frau Anna Annas Berg Bergs Müller Müllers Mueller A. B.',
  fi: 'Aino Ainon Ainolle Matti Matin Matille Virtanen Virtasen A. V. Helsinki Helsingissä',
  ru: 'Иван Ивана Иваном Иванов Иванова Ивановой Мария Марии Петров Петровой И. П. Ivan Maria',
};

const phrasesOf = (words: string) =>
  fc
    .array(fc.constantFrom(...words.split(' ')), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(' '));

const entryOf = (names, addedAt: number) => ({
  ...{ documentId: String(addedAt), addedAt, kept: [], takenWords: [] },
  hidden: names.map((name) => ({ ...name, by: ['u'] })),
});

/** So many unrelated names that a change touches only a small share of the project. */
const OTHERS = entryOf(
  Array.from({ length: 80 }, (_, at) => ({ name: `case ${at}`, category: 'identifier' })),
  -1,
);

test.each(Object.entries(WORDS))(
  'in %s, a project that is resolved after each change equals one that is resolved afresh',
  (language, words) => {
    const name = fc.record({
      name: phrasesOf(words),
      category: fc.constantFrom('person', 'person', 'person', 'place'),
    });
    const histories = fc.tuple(
      fc.uniqueArray(name, {
        minLength: 2,
        maxLength: 12,
        selector: (each) => JSON.stringify(each),
      }),
      fc.array(fc.nat(), { minLength: 8, maxLength: 20 }),
      fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 2 }),
    );
    fc.assert(
      fc.property(histories, ([names, toggles, merges]) => {
        const at = (number: number) => names[number % names.length];
        const edits = { sameAs: new Map(merges.map((pair) => pair.map(at).map(entityIdOf))) };
        const hidden = new Set();
        let project;
        for (const toggled of toggles.map(at)) {
          if (!hidden.delete(toggled)) hidden.add(toggled);
          const input = { index: [OTHERS, entryOf([...hidden], 0)], language, edits };
          project = resolveProject(input, project);
          const afresh = resolveProject(input);
          expect(JSON.stringify([project.entities.all, [...project.labels]])).toBe(
            JSON.stringify([afresh.entities.all, [...afresh.labels]]),
          );
        }
      }),
    );
  },
);

test.each(Object.entries(WORDS))(
  'in %s, one pass over a text misses no name that a search for it alone finds',
  (language, words) => {
    const glue = fc.constantFrom(' ', ' ', '', '_', ', ', ':', '.', '%20', '@x.org ');
    const segment = fc.record({
      text: fc
        .array(fc.tuple(fc.constantFrom(...words.split(' '), 'Ma', 'ria', 'M%C3%BCller'), glue), {
          maxLength: 6,
        })
        .map((parts) => parts.flat().join('')),
      hidden: fc.constantFrom(undefined, true),
    });
    fc.assert(
      fc.property(
        fc.array(segment, { maxLength: 4 }),
        fc.uniqueArray(phrasesOf(words), { minLength: 20, maxLength: 40 }),
        (texts, names) => {
          const segments = texts.map((each, at) => ({ ...each, id: `s${at}`, tier: 'Text' }));
          const { present, possible } = new NameLookup(language, names).search(segments);
          const foundBy = (find) => names.filter((name) => find(name).length > 0).sort();
          expect(present.toSorted()).toEqual(foundBy(nameFinderFor(segments)));
          expect([...present, ...possible]).toEqual(
            expect.arrayContaining(foundBy(formFinderFor(segments, language))),
          );
        },
      ),
    );
  },
);
