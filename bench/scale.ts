// npx tsx bench/scale.ts [SIZE…] [--only server,one,command,listed] [--detect] [--keep FOLDER]
// How exports, releases and the command line grow with a project's documents and names.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { judgments } from './judgments';
import { benchFolder, describeMachine, sotto } from './measure';
import { type Figures, serverFigures } from './scale-server';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: 'server,command,listed' },
    detect: { type: 'boolean', default: false },
    keep: { type: 'string' },
  },
});
const sizes = positionals.length > 0 ? positionals.map(Number) : [50, 500];
if (!sizes.every((size) => Number.isInteger(size) && size > 0))
  throw new Error('A size is a number of documents.');

/** `sotto pseudonymise` with the recognisers, or with a list of all names in their place. */
function commandFigures(count: number, isListed: boolean): Figures {
  const folder = benchFolder();
  const at = (name: string): string => path.join(folder, name);
  const files: string[] = [];
  for (const { text, people } of judgments(count)) {
    files.push(at(`${files.length + 1}.txt`));
    fs.writeFileSync(files.at(-1)!, text);
    fs.appendFileSync(at('names.txt'), people.map((person) => `${person.join(' ')}\n`).join(''));
  }
  const options = ['--lang', 'en', '--out', at('out/'), '--keyfile', at('key.xlsx')];
  if (isListed) options.push('--names', at('names.txt'), '--only-listed');
  const start = performance.now();
  const mebibytes = sotto('pseudonymise', ...files, ...options);
  const name = isListed ? 'Command with a list' : 'Command';
  return {
    [`${name}, s`]: (performance.now() - start) / 1000,
    [`${name}, MB`]: (mebibytes * 2 ** 20) / 1e6,
  };
}

const parts = values.only.split(',');
const onlyOne = parts.includes('one') && !parts.includes('server');
const table: Record<string, Figures> = {};
// A checkout builds the command when it is first run.
sotto('--version');
for (const [at, size] of sizes.entries()) {
  const figures = {
    ...((parts.includes('server') || onlyOne) &&
      (await serverFigures(size, { ...values, onlyOne }))),
    ...(parts.includes('command') && commandFigures(size, false)),
    ...(parts.includes('listed') && commandFigures(size, true)),
  };
  for (const [name, value] of Object.entries(figures)) {
    const row = (table[name] ??= {});
    row[size] = Number(value.toPrecision(3));
    const before = sizes[at - 1];
    if (before) row[`${size} ÷ ${before}`] = Number((value / row[before]!).toFixed(1));
  }
  console.table(table);
}
console.log(describeMachine());
// The sync clients leave timers behind.
process.exit();
