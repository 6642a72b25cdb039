// Invented court judgments, each with five people who are in no other. The same every time.
import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { create, int31, oneOf, type PRNG } from 'lib0/prng';
import { lexiconPath } from '@/lib/detect/lexicon';
import { TAG } from '@/lib/detect/lexicon/tags';
import { packagePath } from '@/lib/system/package-root';

const PEOPLE = 5;
const GIVEN_NAMES = 1500;
const SURNAMES = 20_000;
const WORDS = [1000, 2000] as const;
/** The share of sentences that name someone. */
const NAMING = 0.3;

const SUBJECTS = `the applicant|the court|the public prosecutor|the defence|the appeal chamber|the investigating officer|the ministry|the respondent|the first witness|the medical expert|the tribunal|the registry`;
const VERBS = `lodged|dismissed|examined|contested|upheld|requested|adjourned|quashed|submitted|disputed|reviewed|set aside`;
const OBJECTS = `a complaint about the length of the proceedings|the decision to extend the detention|an application for legal aid|the findings of the lower instance|a claim for compensation|the order for costs and expenses|the statement made at the hearing|an objection to the admissibility of the evidence|the transfer of the disputed property|the report on the conditions in the prison`;
const CLAUSES = `on the ground that the time allowed for it had expired|having regard to all the circumstances of the case|without giving any further reasons|although the parties had not been heard in person|since no effective remedy had been available|in accordance with the provisions then in force|after the documents had been served on both parties|in so far as it concerned the earlier period`;
const MONTHS = 'January February June July September October November December'.split(' ');

export interface Judgment {
  text: string;
  /** Each as given name and surname. */
  people: [string, string][];
}

function capitalised(text: string): string {
  return text[0]!.toUpperCase() + text.slice(1);
}

/** Names from Sotto's English word list that are no ordinary words. */
function namesTagged(tag: string, count: number): string[] {
  const list = gunzipSync(fs.readFileSync(packagePath('public', lexiconPath('en')))).toString();
  const names = Array.from(list.matchAll(/^([a-z]{4,})\t(.*)$/gm))
    .filter(([, , tags]) => tags!.includes(tag) && !/[cr]/.test(tags!))
    .map(([, name]) => capitalised(name!));
  const step = Math.max(1, Math.floor(names.length / count));
  return names.filter((_, at) => at % step === 0);
}

/** The first of a list are drawn far more often than the last, as with real names. */
function skewed(random: PRNG, names: readonly string[], power: number): string {
  return names[Math.floor(random.next() ** power * names.length)]!;
}

function sentenceOf(random: PRNG, subject = oneOf(random, SUBJECTS.split('|'))): string {
  const date = `on ${int31(random, 1, 28)} ${oneOf(random, MONTHS)} ${int31(random, 1990, 2020)}`;
  const rest = [VERBS, OBJECTS, CLAUSES].map((list) => oneOf(random, list.split('|')));
  return `${capitalised([...(random.next() < 0.15 ? [date] : []), subject, ...rest].join(' '))}.`;
}

function textOf(random: PRNG, people: Judgment['people']): string {
  const unnamed = people.map((person) => person.join(' '));
  function someone(): string {
    const [given, surname] = oneOf(random, people);
    return unnamed.shift() ?? (random.next() < 0.5 ? `${given} ${surname}` : `Mr ${surname}`);
  }
  const paragraphs: string[] = [];
  for (let left = int31(random, ...WORDS); left > 0; left -= paragraphs.at(-1)!.split(' ').length) {
    const sentences = Array.from({ length: int31(random, 2, 4) }, () =>
      sentenceOf(random, random.next() < NAMING ? someone() : undefined),
    );
    paragraphs.push(`${paragraphs.length + 1}. ${sentences.join(' ')}`);
  }
  return `${paragraphs.join('\n\n')}\n`;
}

export function* judgments(count: number): Generator<Judgment> {
  const random = create(1950);
  const given = namesTagged(TAG.given, GIVEN_NAMES);
  const surnames = namesTagged(TAG.surname, SURNAMES);
  const taken = new Set<string>();
  for (let number = 0; number < count; number++) {
    const people: Judgment['people'] = [];
    while (people.length < PEOPLE) {
      const person: [string, string] = [skewed(random, given, 3), skewed(random, surnames, 2)];
      if (taken.size < taken.add(person.join(' ')).size) people.push(person);
    }
    yield { people, text: textOf(random, people) };
  }
}
