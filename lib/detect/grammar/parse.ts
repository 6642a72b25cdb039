import type { ConstraintGrammar, Rule, TagSet, Test } from './grammar';
import { readList, readPlainTags, readSet } from './sets';
import { Tokens } from './tokens';

const RULE_HEAD = /^(SELECT|REMOVE|ADD|SUBSTITUTE)(?::(.+))?$/i;
/** `1`, `-2C`, `1*`, `*-1` */
const POSITION = /^(\*?)(-?)(\*?)(\d+)(\*?C?|C\*)$/;

type Sets = Map<string, TagSet>;

function readTest(tokens: Tokens, sets: Sets): Test {
  const negated = tokens.take('NOT');
  const position = tokens.next();
  const [, , sign, , distance] = POSITION.exec(position) ?? [];
  const stars = position.split('*').length - 1;
  const offset = Number(distance) * (sign ? -1 : 1);
  if (!distance || stars > 1 || (stars === 1 && offset === 0)) {
    throw tokens.error(
      `“${position}” is not supported. Write a position such as 0, -1, 2C, 1* or -1*.`,
    );
  }
  const test: Test = {
    offset,
    scans: stars === 1,
    careful: position.includes('C'),
    negated,
    set: readSet(tokens, sets),
  };
  if (negated && test.careful) throw tokens.error('NOT together with C is not supported.');
  if (tokens.take('BARRIER')) {
    if (!test.scans) throw tokens.error('A BARRIER needs a scan, such as 1*.');
    test.barrier = readSet(tokens, sets);
  }
  return test;
}

/** `(1 Noun)` or `((1 Noun) OR (2 Noun))`, after the opening bracket. */
function readContext(tokens: Tokens, sets: Sets): Test[] {
  const tests: Test[] = [];
  if (tokens.peek() !== '(') tests.push(readTest(tokens, sets));
  else {
    do {
      tokens.expect('(');
      tests.push(...readContext(tokens, sets));
    } while (tokens.take('OR'));
  }
  tokens.expect(')');
  return tests;
}

function readRule(
  tokens: Tokens,
  sets: Sets,
  head: Pick<Rule, 'action' | 'name' | 'section'>,
): Rule {
  const removes = head.action === 'SUBSTITUTE' ? readPlainTags(tokens) : [];
  const adds = head.action === 'SUBSTITUTE' || head.action === 'ADD' ? readPlainTags(tokens) : [];
  tokens.take('TARGET');
  const target = readSet(tokens, sets);
  tokens.take('IF');
  const contexts: Test[][] = [];
  while (tokens.take('(')) contexts.push(readContext(tokens, sets));
  tokens.expect(';');
  return { ...head, removes, adds, target, contexts };
}

function readDefinition(tokens: Tokens, sets: Sets, isList: boolean): void {
  const name = tokens.next();
  if (sets.has(name)) throw tokens.error(`“${name}” is defined twice.`);
  tokens.expect('=');
  sets.set(name, isList ? readList(tokens) : readSet(tokens, sets));
  if (!isList) tokens.expect(';');
}

/** Reads the part of CG-3 that Sotto runs. Anything else is refused with its line. */
export function parseGrammar(source: string): ConstraintGrammar {
  const tokens = new Tokens(source);
  const sets: Sets = new Map();
  const grammar: ConstraintGrammar = { rules: [] };
  let section = 0;
  while (tokens.peek() !== undefined) {
    const word = tokens.next();
    const keyword = word.toUpperCase();
    const [, action, name = `line ${tokens.line}`] = RULE_HEAD.exec(word) ?? [];
    if (action) {
      grammar.rules.push(
        readRule(tokens, sets, { action: action.toUpperCase() as Rule['action'], name, section }),
      );
    } else if (keyword === 'LIST' || keyword === 'SET') {
      readDefinition(tokens, sets, keyword === 'LIST');
    } else if (keyword === 'DELIMITERS') {
      tokens.expect('=');
      grammar.delimiters = readList(tokens);
    } else if (keyword === 'SECTION') {
      section++;
    } else if (keyword !== ';' && keyword !== 'SETS') {
      throw tokens.error(
        `“${word}” is not supported. A statement starts with DELIMITERS, LIST, SET, SECTION, SELECT, REMOVE, ADD or SUBSTITUTE.`,
      );
    }
  }
  return grammar;
}
