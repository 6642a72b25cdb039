// Builds the word lists in public/lexicons/. Names on the command line limit it to those.
import fs from 'node:fs';
import path from 'node:path';
import { lexiconPath, WORLD } from '@/lib/detect/lexicon';
import { packagePath } from '@/lib/system/package-root';
import { RECIPES } from '../languages';
import { world } from './world';

const BUILDERS = { ...RECIPES, [WORLD]: { wordList: world } };

const wanted = process.argv.slice(2);
for (const [name, { wordList }] of Object.entries(BUILDERS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const list = wordList();
  const bytes = list.toBytes();
  const file = packagePath('public', lexiconPath(name));
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, bytes);
  console.log(`${name}: ${list.entries.size} entries, ${(bytes.length / 1e6).toFixed(2)} MB`);
}
