import type { Category } from '@/lib/model/category';
import type { XmlElement } from '../xml/walk';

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
/** Attributes that spell out the text of their element. */
export const SPELLING_ATTRIBUTES = wordSet('lemma norm orig reg key nymRef phon pron');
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
