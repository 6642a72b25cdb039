// Builds the lists of names and places in public/pseudonyms/, after those in public/lexicons/.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { loadLexicon, WORLD } from '@/lib/detect/lexicon';
import { understoodIn, unknownLanguage } from '@/lib/languages';
import { dataPath, namesFile, placesFile, WORLD_PLACES } from '@/lib/pseudonyms/data/files';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { packagePath } from '@/lib/system/package-root';
import { RECIPES } from '../languages';
import { namesOf, namesOfTheWorld } from './names';
import { placesIn, worldPlaces } from './places';

function write(name: string, content: string | object): void {
  const file = packagePath('public', dataPath(name));
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  const bytes = gzipSync(text, { level: 9 });
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, bytes);
  console.log(`${name}: ${Math.round(bytes.length / 1000)} kB`);
}

write(WORLD_PLACES, worldPlaces());
write(namesFile(WORLD), namesOfTheWorld());

async function writeListsOf(name: string, taken: Set<string>): Promise<void> {
  const lexicon = await loadLexicon(name, loadAssetFromDisk);
  write(namesFile(name), namesOf(lexicon, taken));
  write(placesFile(name), placesIn(lexicon));
}

// A document takes invented names from its own language and from those that are understood
// everywhere, so these lists must not share a name. English has the most to spare, and chooses last.
const everywhere = new Set(understoodIn(unknownLanguage).map(({ nameLists }) => nameLists));
const taken = new Set<string>();
for (const name of [...everywhere].reverse()) await writeListsOf(name, taken);
for (const name of Object.keys(RECIPES))
  if (!everywhere.has(name)) await writeListsOf(name, new Set(taken));
