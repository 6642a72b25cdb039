import type { Entity, Name } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { addTo } from '@/lib/text/occurrence';
import { isTitle } from '@/lib/text/titles';
import { fold, foldedWords, hasCapital } from '@/lib/text/words';
import { memoised } from './memoised';
import { isCyrillic, morphologyOf, wordKey } from './morphology';
import {
  isFormOf,
  isInitial,
  isWordOf,
  type ParsedName,
  parsedName,
  parsedThing,
} from './name-match';
import { genderOfTitle, withoutEnding } from './name-words';

interface Node extends Entity, ParsedName {
  /** Set for a base form that no mention has. */
  isGuessed?: boolean;
}

const POSSESSIVE = /['’]s$/u;
/** Other categories are the same entity only in the same words. */
const INFLECTED: readonly string[] = ['person', 'place', 'organisation'];
const MAX_REMEMBERED_LISTS = 8;

const idOfKey = memoised((key) => {
  const [category = '', name = ''] = key.split('\0');
  const words = foldedWords(name.trim().replace(POSSESSIVE, ''));
  const first =
    category === 'person'
      ? Math.max(
          0,
          words.findIndex((word) => !isTitle(word)),
        )
      : 0;
  // Mr Roe and Mrs Roe are two people.
  const gender = words.slice(0, first).map(genderOfTitle).find(Boolean);
  return `${category}:${words.slice(first).join(' ') || fold(name)}${gender ? `/${gender}` : ''}`;
});

const keyOf = ({ name, category }: Name): string => `${category}\0${name.replaceAll('\0', ' ')}`;

/** The same on every device, so that two people who are offline create one entity. */
export function entityIdOf(name: Name): string {
  return idOfKey(keyOf(name));
}

function nodeOf({ name, category }: Name, language: string): Node {
  const parsed = (category === 'person' ? parsedName : parsedThing)(language)(name);
  return { id: entityIdOf({ name, category }), name, category, ...parsed };
}

const flawsOf = memoised((name) => {
  const isUncased = !hasCapital(name) || !/\p{Ll}/u.test(name);
  const isOdd = withoutEnding(name) !== name || /,|_|\p{Ll}\p{Lu}/u.test(name);
  const mayLackAccents = /^[\0-\x7f]*$/.test(name);
  return [isUncased, isOdd, mayLackAccents].reduce((sum, flaw) => sum * 2 + Number(flaw), 0);
});

/** Of two spellings of one name, the one that reads best names the entity. */
function byLooks(a: Node, b: Node): number {
  return (
    Number(!!a.isGuessed) - Number(!!b.isGuessed) ||
    flawsOf(a.name) - flawsOf(b.name) ||
    (a.name < b.name ? -1 : Number(a.name > b.name))
  );
}

/** For each node, the others that it may be a form of. */
function fullerForms(nodes: readonly Node[]): Map<Node, Node[]> {
  const bySign = new Map<string, Node[]>();
  for (const node of nodes) {
    for (const sign of new Set(node.words.flatMap(({ asBase }) => asBase)))
      addTo(bySign, sign, node);
  }
  const titled = groupBy(
    nodes.filter(({ gender }) => gender),
    ({ words }) => words.at(-1)?.key,
  );
  const isCouple = ({ words, gender }: Node): boolean =>
    !!gender && titled.get(words.at(-1)?.key)!.some((other) => other.gender !== gender);
  function fits(node: Node, other: Node): boolean {
    if (node === other || (isCouple(node) && node.gender !== other.gender)) return false;
    if (node.category === 'person') return isFormOf(node, other);
    const { length } = node.words;
    return (
      length === other.words.length &&
      node.words.every((word, at) => isWordOf(word, other.words[at]!))
    );
  }
  const fuller = new Map(
    nodes.map((node) => {
      const word = node.words.find((each) => !isInitial(each));
      const near = word ? [...word.asForm].flatMap((sign) => bySign.get(sign) ?? []) : nodes;
      return [node, [...new Set(near)].filter((other) => fits(node, other))];
    }),
  );
  // Иванова is a form of Иванов, unless an Ивановой shows that it is a woman's name.
  const formsOf = new Map<Node, Node[]>(nodes.map((node) => [node, []]));
  for (const [node, others] of fuller) for (const other of others) formsOf.get(other)!.push(node);
  const isOwnBase = (node: Node, other: Node): boolean =>
    isCyrillic(node.name) &&
    node.words.length === other.words.length &&
    formsOf
      .get(node)!
      .some(
        (form) =>
          form !== other &&
          isCyrillic(form.name) &&
          form.words.length === node.words.length &&
          !fuller.get(form)!.includes(other),
      );
  return new Map(
    nodes.map((node) => [node, fuller.get(node)!.filter((other) => !isOwnBase(node, other))]),
  );
}

/** For each node, the fullest names that it leads to. Spellings of one name count as one. */
function rootsOf(nodes: readonly Node[]): Map<Node, Node[]> {
  const fuller = fullerForms(nodes);
  const reach = new Map(
    nodes.map((node) => {
      const reached = new Set([node]);
      for (const each of reached) for (const other of fuller.get(each)!) reached.add(other);
      return [node, reached];
    }),
  );
  const isRoot = (node: Node): boolean =>
    [...reach.get(node)!].every(
      (other) => reach.get(other)!.has(node) && byLooks(node, other) <= 0,
    );
  const roots = new Set(nodes.filter(isRoot));
  return new Map(
    nodes.map((node) => [node, [...reach.get(node)!].filter((each) => roots.has(each))]),
  );
}

/** The name with each word in its dictionary form, where the ending leaves little doubt. */
function baseFormOf({ name, category }: Name, language: string): string {
  const { guessBase } = morphologyOf(language);
  const words = /\p{L}[\p{L}\p{M}]+/gu;
  // Only a person's name has no words that stay inflected, as in Helsingin yliopisto.
  const inflecting = category === 'person' && isCyrillic(name) ? words : /[\p{L}\p{M}]+$/u;
  return withoutEnding(name).replace(inflecting, (word) => {
    const key = wordKey(word);
    const base = guessBase(key);
    if (base === key) return word;
    return /\p{Ll}/u.test(word) ? word[0] + base.slice(1) : base.toUpperCase();
  });
}

function groupCategory(names: readonly Name[], language: string): [string, Entity][] {
  const all = names.map((name) => nodeOf(name, language)).sort(byLooks);
  const nodes = [...groupBy(all, ({ id }) => id).values()].map(([best]) => best!);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const entityOf = memoised((id): Entity => {
    const { name, category } = byId.get(id)!;
    return { id, name, category };
  });
  if (!INFLECTED.includes(names[0]!.category)) return nodes.map(({ id }) => [id, entityOf(id)]);

  let roots = rootsOf(nodes);
  for (const root of new Set([...roots.values()].flat())) {
    const name = baseFormOf(root, language);
    if (name === root.name) continue;
    const node = nodeOf({ name, category: root.category }, language);
    if (node.id === root.id) root.name = node.name;
    else if (!byId.has(node.id)) byId.set(node.id, { ...node, isGuessed: true });
  }
  if (byId.size > nodes.length) roots = rootsOf([...byId.values()]);
  return nodes.map((node) => {
    const found = roots.get(node)!.map(({ id }) => entityOf(id));
    if (found.length === 1) return [node.id, found[0]!];
    // The forms of an ambiguous name are one question, not several.
    const alike = nodes.filter(
      (other) =>
        other.words.length === node.words.length &&
        roots.get(other)!.length === found.length &&
        isFormOf(node, other),
    );
    const base = alike.find((other) => alike.every((each) => isFormOf(each, other))) ?? node;
    const candidates = found.sort((a, b) => (a.id < b.id ? -1 : 1));
    return [node.id, { ...entityOf(base.id), candidates }];
  });
}

const groupsOf = memoised((list) => {
  const [language = '', ...keys] = JSON.parse(list) as string[];
  const names = keys.map((key): Name => {
    const [category = '', name = ''] = key.split('\0');
    return { name, category };
  });
  const byCategory = [...groupBy(names, ({ category }) => category).values()];
  return new Map(byCategory.flatMap((own) => groupCategory(own, language)));
}, MAX_REMEMBERED_LISTS);

/**
 * Groups names into entities. A surname, initials, an inflected form or another spelling joins the
 * fullest name that it fits. If it fits several, it has them as candidates. The result does not
 * depend on the order of `names`.
 */
export function groupNames(names: readonly Name[], language: string): (name: Name) => Entity {
  const groups = groupsOf(JSON.stringify([language, ...[...new Set(names.map(keyOf))].sort()]));
  return ({ name, category }) => {
    const id = entityIdOf({ name, category });
    return groups.get(id) ?? { id, name, category };
  };
}
