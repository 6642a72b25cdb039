// Builds the lists of names and places in public/pseudonyms/, after those in public/lexicons/.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { KNOWN_LANGUAGES, loadLexicon, WORLD } from '@/lib/detect/lexicon';
import { dataPath, namesFile, placesFile, WORLD_PLACES } from '@/lib/pseudonyms/data/files';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { packagePath } from '@/lib/system/package-root';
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
const taken = new Set<string>();
// English has the most names to spare, so it chooses last.
for (const language of KNOWN_LANGUAGES.toReversed()) {
  const lexicon = await loadLexicon(language, loadAssetFromDisk);
  write(namesFile(language), namesOf(lexicon, taken));
  write(placesFile(language), placesIn(lexicon));
}
