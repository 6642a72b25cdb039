import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '@/testing/cli';
import { lacks } from '@/testing/needs';
import { readingOf } from './grammar';
import { parseGrammar } from './parse';
import { applyGrammar } from './run';

/** Reads CG-3's stream format. */
function cohortsOf(stream: string) {
  return stream
    .split(/^(?="<)/m)
    .filter((block) => block.trim())
    .map((block) => {
      const [head, ...lines] = block.trim().split(/\n\t/);
      return {
        readings: lines.map((line) => {
          const [lemma, ...tags] = line.trim().split(' ');
          return readingOf(head.slice(2, -2), lemma.slice(1, -1), tags);
        }),
      };
    });
}

const written = (cohorts) =>
  cohorts.map(({ readings }) =>
    [...new Set(readings.map((reading) => [...reading].sort().join(' ')))].sort(),
  );

function run(rules: string, stream: string) {
  const cohorts = cohortsOf(stream);
  applyGrammar(parseGrammar(rules), cohorts);
  return written(cohorts);
}

test('a scan stops at its barrier, and a word keeps its last reading', () => {
  const rules = `
    LIST Year = "год" ;  # a comment
    ADD:year (Sem/Date) TARGET (Num) IF (1* Year BARRIER (*) - (Num)) ;
    REMOVE (Num) ;`;
  const stream =
    '"<кык>"\n\t"кык" Num\n"<да>"\n\t"да" CC\n"<дас>"\n\t"дас" Num\n"<годын>"\n\t"год" N\n';
  expect(run(rules, stream).map(([reading]) => reading.includes('Sem/Date'))).toEqual([
    false,
    false,
    true,
    false,
  ]);
});

test.each([
  ['MAP (@SUBJ) (N) ;', /^Line 2: “MAP” is not supported/],
  ['SELECT (N) IF (1 (A) LINK 1 (B)) ;', /^Line 2: .*“LINK”/],
  ['SELECT (N) IF (NEGATE 1 (A)) ;', /^Line 2: “NEGATE”/],
  ['SELECT (N) IF (1* (A) CBARRIER (B)) ;', /^Line 2: .*“CBARRIER”/],
  ['SELECT (N) IF (**1 (A)) ;', /^Line 2: “\*\*1”/],
  ['SELECT (N) IF (p (A)) ;', /^Line 2: “p”/],
  ['SELECT $$Case ;', /^Line 2: “\$\$Case”/],
  ['SELECT SAFE (N) ;', /^Line 2: “SAFE”/],
  ['SELECT (<W>5>) ;', /^Line 2: The tag <W>5>/],
  ['SELECT ("$1"v) ;', /^Line 2: The tag/],
  ['SELECT ("(a"r) ;', /^Line 2: .*not a valid regular expression/],
  ['ADD (@X) (N) ;', /^Line 2: Only plain tags/],
  ['\nSELECT Nowhere ;', /^Line 3: “Nowhere” is no LIST/],
  ['LIST Case = Gen ;', /^Line 2: “Case” is defined twice/],
  ['LIST Words = "open ;', /^Line 2: A quotation mark/],
  ['SELECT (N)', /^Line 2: .*“;” missing/],
])('%j is refused with its line', (rule, message) => {
  expect(() => parseGrammar(`LIST Case = Nom ;\r\n${rule}`)).toThrow(message);
});

const TAGS = ['N', 'V', 'Num', 'Sem/Mal', 'Sem/Plc'];
const tag = fc.constantFrom(...TAGS);
const joined = (parts, glue) => parts.map((each) => each.join(glue));
const anyTag = fc.oneof(
  { arbitrary: tag, weight: 5 },
  fc.constantFrom(
    '"во"',
    '"<Иван>"',
    '"<иван>"i',
    '"<\\\\p{Lu}.*>"r',
    '"ив.*"ri',
    '".*о.*"r',
    '"<\\\\w\\\\w>"r',
    '>>>',
    '<<<',
  ),
);
// vislcg3 1.3.9 loses the `(N)` of `(N Sg) OR (N)`. So tags that stand together never stand alone.
const operand = fc.oneof(
  { arbitrary: anyTag.map((each) => `(${each})`), weight: 3 },
  fc.constantFrom('Listed', 'Derived', '(Sg Gen)'),
);
const set = fc
  .tuple(
    operand,
    fc.array(joined(fc.tuple(fc.constantFrom('OR', '|', '+', '-'), operand), ' '), {
      maxLength: 2,
    }),
  )
  .map(([first, rest]) => [first, ...rest].join(' '));
const single = fc
  .oneof(
    joined(
      fc.tuple(
        fc.constantFrom('0', '1', '-1', '2', '-2', '0C', '1C', '-1C', 'NOT 0', 'NOT 1', 'NOT -2'),
        set,
      ),
      ' ',
    ),
    joined(
      fc.tuple(
        fc.constantFrom('1*', '-1*', '*2', '*-1', '1*C', 'NOT 1*', 'NOT -1*'),
        set,
        fc.oneof(
          fc.constant(''),
          set.map((each) => `BARRIER ${each}`),
        ),
      ),
      ' ',
    ),
  )
  .map((each) => `(${each})`);
const context = fc.oneof(
  { arbitrary: single, weight: 3 },
  joined(fc.tuple(single, single), ' OR ').map((each) => `(${each})`),
);
const head = fc.oneof(
  fc.constantFrom('SELECT', 'REMOVE:named'),
  tag.map((each) => `ADD (${each})`),
  fc.tuple(tag, tag).map(([from, to]) => `SUBSTITUTE (${from}) (${to})`),
);
const rule = fc
  .tuple(head, set, fc.array(context, { maxLength: 2 }))
  .map(([action, target, contexts]) => `${action} TARGET ${target} IF ${contexts.join(' ')} ;`);
const sections = (rules) =>
  fc.array(joined(fc.array(rules, { minLength: 1, maxLength: 3 }), '\n'), { maxLength: 3 });
// It also overlooks a word that, through a tag added in an earlier pass of a section, comes to match
// a target with a pattern or `(*)` in it. So sections have either no such target or no such tag.
const grammar = fc
  .tuple(
    fc.array(rule, { minLength: 1, maxLength: 4 }),
    fc.oneof(
      sections(rule.filter((each) => /^(SELECT|REMOVE)/.test(each))),
      sections(rule.filter((each) => !/Derived|"[ri]/.test(each.split(' IF ')[0]))),
    ),
  )
  .map(([first, later]) =>
    [
      'DELIMITERS = "<.>" ;',
      'LIST Listed = Num (Sg Nom) "во" ;',
      'SET Derived = (*) - Listed ;',
      ...first,
      ...later.map((rules) => `SECTION\n${rules}`),
    ].join('\n'),
  );
const word = fc
  .tuple(
    fc.constantFrom('Иван', 'иван', 'во', 'Ӧзын', 'сорок', 'да', '.'),
    fc.uniqueArray(
      joined(
        fc.subarray([...TAGS, 'Sg Gen', 'Sg Nom', 'Pl Gen'], { minLength: 1, maxLength: 3 }),
        ' ',
      ),
      {
        minLength: 1,
        maxLength: 3,
      },
    ),
  )
  .map(
    ([form, readings]) =>
      `"<${form}>"\n${readings.map((tags) => `\t"${form.toLowerCase()}" ${tags}\n`).join('')}`,
  );

test.skipIf(lacks('vislcg3'))('generated rules do to generated text what vislcg3 does', () => {
  const file = path.join(scratchFolder(), 'rules.cg3');
  fc.assert(
    fc.property(
      grammar,
      joined(fc.array(word, { minLength: 1, maxLength: 40, size: 'max' }), ''),
      (rules, stream) => {
        fs.writeFileSync(file, `${rules}\n`);
        const peer = spawnSync('vislcg3', ['--grammar', file], {
          input: stream,
          encoding: 'utf8',
          env: { ...process.env, LC_ALL: 'C.UTF-8' },
        });
        expect(peer.status, peer.stderr).toBe(0);
        expect(run(rules, stream)).toEqual(written(cohortsOf(peer.stdout)));
      },
    ),
    { numRuns: Number(process.env.SOTTO_GRAMMAR_RUNS ?? 300) },
  );
});
