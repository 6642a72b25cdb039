import type { Category } from '@/lib/model/category';
import type { XmlAttribute, XmlElement } from '../xml/walk';

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Elements that end a word, and leave the sentence running. */
export const WORD_ELEMENTS = wordSet(
  `w pc tok token word name persName placeName orgName forename surname addName nameLink roleName
  genName settlement rs date num term foreign abbr expan orig reg sic corr choice lb br pb cb pause
  anchor gap phr sup ref`,
);
/** Elements that may stand inside a word. */
export const LETTER_ELEMENTS = wordSet('hi c m g emph unclear supplied i b em strong span');
/** Elements whose text interrupts the sentence around them. */
export const ASIDE_ELEMENTS = wordSet('note desc del fw figDesc');
export const HEADER_ELEMENTS = wordSet('teiHeader metadata');
const SPELLING_ATTRIBUTES = wordSet('lemma norm orig reg key nymRef phon pron');
const AUTHORITY_ATTRIBUTES = wordSet('ref corresp sameAs');
/** Attributes that hold a code, a tag or a measure. */
export const CODE_ATTRIBUTES = wordSet(
  'lang space schemaLocation noNamespaceSchemaLocation rend break unit pos msd join version',
);

const CATEGORIES = new Map<string, Category>([
  ...['persName', 'forename', 'surname', 'addName'].map((name) => [name, 'person'] as const),
  ...['placeName', 'settlement'].map((name) => [name, 'place'] as const),
  ...['email', 'addrLine', 'street'].map((name) => [name, 'contact'] as const),
  ['orgName', 'organisation'],
]);
const TYPES = new Map<string, Category>([
  ['person', 'person'],
  ['place', 'place'],
  ['org', 'organisation'],
]);

/** What the markup says an element's text is. */
export function categoryOf({ name, attributes }: XmlElement): Category | undefined {
  return name === 'name' ? TYPES.get(attributes.type ?? '') : CATEGORIES.get(name);
}

/** Whether an attribute says once more what its element says: a lemma, a date, a register's entry. */
export function spellsOut(element: XmlElement, { name, value }: XmlAttribute): boolean {
  if (value.text.startsWith('#')) return false;
  if (AUTHORITY_ATTRIBUTES.has(name)) return categoryOf(element) !== undefined;
  return SPELLING_ATTRIBUTES.has(name) || (element.name === 'date' && name === 'when');
}
