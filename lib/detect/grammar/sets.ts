import { type TagSet, WINDOW_END, WINDOW_START } from './grammar';
import type { Tokens } from './tokens';

/** Tags that mean something special to CG-3: variables, comparisons, fail-fast and the like. */
const SPECIAL_TAG =
  /^[\^!]|^(VAR|VSTR|META|T|LVAR|LOCAL):|^_.*_$|^<.*[<>=:].*>$|^[</].*[>/][a-z]+$/;
/** CG-3 uses ICU, in which these classes cover all scripts. */
const CLASSES: Record<string, string> = { w: String.raw`\p{L}\p{M}\p{N}_`, d: String.raw`\p{Nd}` };
const MAX_CACHED = 50_000;
const ANY: TagSet = () => true;

function unescaped(text: string): string {
  return text.replace(/\\(.)/gu, '$1');
}

function forJavaScript(pattern: string): string {
  let inClass = false;
  return pattern.replace(/\\.|[[\]]/gu, (piece) => {
    if (piece.length === 1) inClass = piece === '[';
    const letters = CLASSES[piece[1] ?? ''];
    if (letters) return inClass ? letters : `[${letters}]`;
    return /^\\["<>'!_ ]$/.test(piece) ? piece[1]! : piece;
  });
}

/** As in CG-3, it is tried on the lemma and the form with their quotation marks. */
function patternTag(tokens: Tokens, quoted: string, flags: string): TagSet {
  const source = flags.includes('r')
    ? forJavaScript(quoted)
    : quoted.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  let pattern: RegExp;
  try {
    pattern = new RegExp(`^${source}$`, flags.includes('i') ? 'iu' : 'u');
  } catch {
    throw tokens.error(`${quoted} is not a valid regular expression.`);
  }
  const answers = new Map<string, boolean>();
  return (reading) => {
    if (answers.size > MAX_CACHED) answers.clear();
    for (const tag of reading) {
      if (!tag.startsWith('"')) continue;
      if (!answers.has(tag)) answers.set(tag, pattern.test(tag));
      if (answers.get(tag)) return true;
    }
    return false;
  };
}

/** The tag's text if a reading simply has to have it, else a test. */
function readTag(tokens: Tokens): string | TagSet {
  const written = tokens.next();
  if (/^[();]$/.test(written)) throw tokens.error(`Expected a tag but found “${written}”.`);
  if (written === '*') return ANY;
  const [, quoted, flags = ''] = /^(".*")(.*)$/su.exec(written) ?? [];
  if (quoted && /^(r|i|ri|ir)$/.test(flags)) return patternTag(tokens, unescaped(quoted), flags);
  const isEdge = written === WINDOW_START || written === WINDOW_END;
  if (flags || (!isEdge && SPECIAL_TAG.test(written)))
    throw tokens.error(`The tag ${written} is not supported.`);
  return unescaped(written);
}

function asSet(tag: string | TagSet): TagSet {
  return typeof tag === 'string' ? (reading) => reading.has(tag) : tag;
}

/** Reads up to and with the closing bracket. */
function readTags(tokens: Tokens): (string | TagSet)[] {
  const tags = [readTag(tokens)];
  while (!tokens.take(')')) tags.push(readTag(tokens));
  return tags;
}

function readComposite(tokens: Tokens): TagSet {
  const parts = readTags(tokens).map(asSet);
  if (parts.length > 1 && parts.includes(ANY)) throw tokens.error('The tag * has to stand alone.');
  return (reading) => parts.every((part) => part(reading));
}

/** The tags that a rule adds or takes away: `(Sem/Plc Name)`. */
export function readPlainTags(tokens: Tokens): string[] {
  tokens.expect('(');
  const tags = readTags(tokens);
  if (tags.every((tag): tag is string => typeof tag === 'string' && !/^["@]/.test(tag)))
    return tags;
  throw tokens.error('Only plain tags can be added or substituted: no lemma, pattern or @ tag.');
}

/** The right side of a `LIST`, up to and with its semicolon. */
export function readList(tokens: Tokens): TagSet {
  const plain = new Set<string>();
  const others: TagSet[] = [];
  do {
    const entry = tokens.take('(') ? readComposite(tokens) : readTag(tokens);
    if (typeof entry === 'string') plain.add(entry);
    else others.push(entry);
  } while (!tokens.take(';'));
  return (reading) => {
    for (const tag of reading) if (plain.has(tag)) return true;
    return others.some((other) => other(reading));
  };
}

/** Names and bracketed tags, joined by `OR`, `+` and `-`. `OR` binds least. */
export function readSet(tokens: Tokens, known: ReadonlyMap<string, TagSet>): TagSet {
  function operand(): TagSet {
    if (tokens.take('(')) return readComposite(tokens);
    const name = tokens.next();
    const set = known.get(name);
    if (!set)
      throw tokens.error(
        `“${name}” is no LIST or SET defined above, nor anything that Sotto supports here.`,
      );
    return set;
  }
  function term(): TagSet {
    const parts = [{ set: operand(), wanted: true }];
    while (tokens.peek() === '+' || tokens.peek() === '-') {
      const wanted = tokens.next() === '+';
      parts.push({ set: operand(), wanted });
    }
    return parts.length === 1
      ? parts[0]!.set
      : (reading) => parts.every(({ set, wanted }) => set(reading) === wanted);
  }
  const terms = [term()];
  while (tokens.take('OR') || tokens.take('|')) terms.push(term());
  return terms.length === 1 ? terms[0]! : (reading) => terms.some((each) => each(reading));
}
