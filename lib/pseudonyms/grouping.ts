import { morphologyOf, titlesIn } from '@/lib/languages';
import type { Entity, Name } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { memoised } from '@/lib/model/memoised';
import { isCyrillic, wordKey } from '@/lib/text/keys';
import { addTo } from '@/lib/text/occurrence';
import { fold, foldedWords, hasCapital } from '@/lib/text/words';
import { type Bearers, bearersAmong } from './bearers';
import { isFormOf, isWordOf, type ParsedName, parsedName, parsedThing } from './name-match';
import { withoutEnding } from './name-words';

interface Node extends Entity, ParsedName {
  flaws: number;
  /** Set for a base form that no mention has. */
  isGuessed?: boolean;
  /** The name with its words in their dictionary forms. Worked out when it is first needed. */
  base?: Node;
}

const POSSESSIVE = /['’]s$/u;
/**
 * The categories in which forms of a name are grouped. In any other, only the same words are the
 * same entity.
 */
const INFLECTED: readonly string[] = ['person', 'place', 'organisation'];
const NONE: readonly Node[] = [];

const idsIn = memoised((category) =>
  memoised((name) => {
    // Ids are stored, and are the same in any language. So only the titles of every language count.
    const { isTitle, genderOfTitle } = titlesIn();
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
    const own = words.slice(first).join(' ') || fold(name.replaceAll('\0', ' '));
    return `${category}:${own}${gender ? `/${gender}` : ''}`;
  }),
);

/** The same on every device, so that two people who are offline create one entity. */
export function entityIdOf({ name, category }: Name): string {
  return idsIn(category)(name);
}

function flawsOf(name: string): number {
  const isUncased = !hasCapital(name) || !/\p{Ll}/u.test(name);
  const isOdd = withoutEnding(name) !== name || /,|_|\p{Ll}\p{Lu}/u.test(name);
  const mayLackAccents = /^[\0-\x7f]*$/.test(name);
  return [isUncased, isOdd, mayLackAccents].reduce((sum, flaw) => sum * 2 + Number(flaw), 0);
}

const nodesIn = memoised((language) =>
  memoised((category) =>
    memoised((name): Node => {
      const parsed = (category === 'person' ? parsedName : parsedThing)(language)(name);
      return {
        id: entityIdOf({ name, category }),
        name,
        category,
        flaws: flawsOf(name),
        ...parsed,
      };
    }),
  ),
);

function nodeOf({ name, category }: Name, language: string): Node {
  return nodesIn(language)(category)(name);
}

/** Of two spellings of one name, the one that reads best names the entity. */
function byLooks(a: Node, b: Node): number {
  return (
    Number(!!a.isGuessed) - Number(!!b.isGuessed) ||
    a.flaws - b.flaws ||
    (a.name < b.name ? -1 : Number(a.name > b.name))
  );
}

/** For each node that has any, the others that it may be a form of. */
function fullerForms(nodes: readonly Node[], bearersOf: Bearers<Node>): Map<Node, Node[]> {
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
  const fuller = new Map<Node, Node[]>();
  for (const node of nodes) {
    const others = bearersOf(node).filter((other) => fits(node, other));
    if (others.length > 0) fuller.set(node, others);
  }
  // Иванова is a form of Иванов, unless an Ивановой shows that it is a woman's name.
  const cyrillic = [...fuller].filter(([{ name }]) => isCyrillic(name));
  const formsOf = new Map<Node, Node[]>();
  for (const [node, others] of cyrillic) for (const other of others) addTo(formsOf, other, node);
  const isOwnBase = (node: Node, other: Node): boolean =>
    node.words.length === other.words.length &&
    !!formsOf
      .get(node)
      ?.some(
        (form) =>
          form !== other &&
          form.words.length === node.words.length &&
          !fuller.get(form)!.includes(other),
      );
  const narrowed = cyrillic.map(([node, others]): [Node, Node[]] => [
    node,
    others.filter((other) => !isOwnBase(node, other)),
  ]);
  for (const [node, others] of narrowed) fuller.set(node, others);
  return fuller;
}

/** Gives the fullest names that a node leads to. Spellings of one name count as one. */
function rootFinder(nodes: readonly Node[], bearersOf: Bearers<Node>): (node: Node) => Node[] {
  const fuller = fullerForms(nodes, bearersOf);
  const reach = new Map<Node, Set<Node>>();
  for (const node of fuller.keys()) {
    const reached = new Set([node]);
    for (const each of reached) for (const other of fuller.get(each) ?? NONE) reached.add(other);
    reach.set(node, reached);
  }
  const forms = new Set<Node>();
  for (const [node, reached] of reach) {
    const isBest = (other: Node): boolean =>
      !!reach.get(other)?.has(node) && byLooks(node, other) <= 0;
    if (![...reached].every(isBest)) forms.add(node);
  }
  const roots = new Map<Node, Node[]>();
  for (const [node, reached] of reach)
    roots.set(
      node,
      [...reached].filter((each) => !forms.has(each)),
    );
  return (node) => roots.get(node) ?? [node];
}

/** The name with each word in its dictionary form, where the ending leaves little doubt. */
function baseFormOf({ name, category }: Name, language: string): string {
  const { guessBase } = morphologyOf(language);
  const words = /\p{L}[\p{L}\p{M}]+/gu;
  // Each word of a Cyrillic personal name is inflected. Other names inflect only their last:
  // Helsingin stays in Helsingin yliopisto.
  const inflecting = category === 'person' && isCyrillic(name) ? words : /[\p{L}\p{M}]+$/u;
  return withoutEnding(name).replace(inflecting, (word) => {
    const key = wordKey(word);
    const base = guessBase(key);
    if (base === key) return word;
    return /\p{Ll}/u.test(word) ? word[0] + base.slice(1) : base.toUpperCase();
  });
}

function baseOf(node: Node, language: string): Node {
  return (node.base ??= nodeOf({ ...node, name: baseFormOf(node, language) }, language));
}

/** Whether other words than its own may name the same entity. */
export function isGrouped({ category }: Name): boolean {
  return INFLECTED.includes(category);
}

/** The name as it is compared with others, and its dictionary form if that is another. */
export function comparedFormsOf(name: Name, language: string): (Entity & ParsedName)[] {
  const node = nodeOf(name, language);
  return [...new Set([node, isGrouped(name) ? baseOf(node, language) : node])];
}

/** Sets the entity of each of a category's names, under the id that the name has alone. */
function groupCategory(
  names: readonly Name[],
  language: string,
  groups: Map<string, Entity>,
): void {
  const byId = new Map<string, Node>();
  for (const name of names) {
    const node = nodeOf(name, language);
    const known = byId.get(node.id);
    if (!known || byLooks(node, known) < 0) byId.set(node.id, node);
  }
  const nodes = [...byId.values()];
  const entities = new Map<Node, Entity>();
  function entityOf(node: Node): Entity {
    const { id, name, category } = node;
    return entities.get(node) ?? entities.set(node, { id, name, category }).get(node)!;
  }
  if (!isGrouped(names[0]!)) {
    for (const node of nodes) groups.set(node.id, entityOf(node));
    return;
  }

  const bearersOf = bearersAmong(nodes);
  let rootsOf = rootFinder(nodes, bearersOf);
  const inflected = nodes.filter(
    (node) => baseOf(node, language).name !== node.name && rootsOf(node).includes(node),
  );
  for (const root of inflected.sort(byLooks)) {
    const base = baseOf(root, language);
    if (base.id === root.id) entityOf(root).name = base.name;
    else if (!byId.has(base.id)) byId.set(base.id, { ...base, isGuessed: true });
  }
  if (byId.size > nodes.length) {
    const all = [...byId.values()];
    rootsOf = rootFinder(all, bearersAmong(all));
  }
  for (const node of nodes) {
    const roots = rootsOf(node);
    if (roots.length === 1) {
      groups.set(node.id, entityOf(roots[0]!));
      continue;
    }
    // The forms of one ambiguous name make one entity, so that a person is asked about them once.
    const alike = bearersOf(node)
      .filter(
        (other) =>
          other.words.length === node.words.length &&
          rootsOf(other).length === roots.length &&
          isFormOf(node, other),
      )
      .sort(byLooks);
    const base = alike.find((other) => alike.every((each) => isFormOf(each, other))) ?? node;
    const candidates = roots.map(entityOf).sort((a, b) => (a.id < b.id ? -1 : 1));
    groups.set(node.id, { ...entityOf(base), candidates });
  }
}

/**
 * Groups names into entities. A surname, initials, an inflected form or another spelling joins the
 * fullest name that it fits. If it fits several, it has them as candidates. The result does not
 * depend on the order of `names`.
 */
export function groupNames(names: readonly Name[], language: string): (name: Name) => Entity {
  const groups = new Map<string, Entity>();
  for (const own of groupBy(names, ({ category }) => category).values())
    groupCategory(own, language, groups);
  return ({ name, category }) => {
    const id = entityIdOf({ name, category });
    return groups.get(id) ?? { id, name, category };
  };
}
