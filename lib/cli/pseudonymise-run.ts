import path from 'node:path';
import { extensionOf, readSource, writeSource } from '@/lib/formats';
import type { ReadOptions, Written } from '@/lib/formats/format';
import { readNameList } from '@/lib/formats/name-list';
import { writeVrt } from '@/lib/formats/outputs/vrt';
import { csvFile, xlsxFile } from '@/lib/formats/tables/write';
import { InputError } from '@/lib/model/errors';
import { LANGUAGE_TAG } from '@/lib/model/language';
import type { Edit, ListedName, Mention } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { planUnattended } from '@/lib/plan/unattended';
import * as fileNames from '@/lib/pseudonyms/file-names';
import { keyfileRows } from '@/lib/pseudonyms/keyfile';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { nameFinderFor } from '@/lib/text/name-finder';
import { counted } from '@/lib/text/plural';
import { isFolder, readInputFile, writeOutputs, type OutputFile } from './files';

export interface PseudonymiseOptions extends ReadOptions {
  out: string;
  lang?: string;
  scheme: string;
  names?: string;
  keep?: string;
  onlyListed?: boolean;
  keyfile?: string;
  to?: 'vrt';
}

interface Source {
  file: string;
  name: fileNames.NamedFile;
  bytes: Uint8Array;
  content: Content;
  proposals: Mention[];
}

const DEFAULT_LANGUAGE = 'en';
const MAX_UNFOUND_SHOWN = 10;
const KEYFILE_WRITERS = new Map([
  ['.csv', csvFile],
  ['.xlsx', xlsxFile],
]);

function checkOptions({ scheme, lang, onlyListed, names, keyfile }: PseudonymiseOptions): void {
  if (scheme !== 'numbered') {
    throw new InputError(`There is no scheme “${scheme}”. The only one is “numbered”.`);
  }
  if (lang !== undefined && !LANGUAGE_TAG.test(lang)) {
    throw new InputError(`“${lang}” is not a language tag. Give --lang as en, de, fi and so on.`);
  }
  if (onlyListed && !names) throw new InputError('--only-listed needs a list: add --names FILE.');
  if (keyfile && !KEYFILE_WRITERS.has(extensionOf(keyfile))) {
    throw new InputError(`${keyfile}: A keyfile is written as CSV or XLSX. End the name so.`);
  }
}

async function readList(file: string | undefined, options: ReadOptions): Promise<ListedName[]> {
  if (!file) return [];
  const names = await readNameList(file, await readInputFile(file), options);
  if (names.length === 0) console.error(`${file}: The list has no names.`);
  return names;
}

async function readSources(files: readonly string[], options: ReadOptions): Promise<Source[]> {
  const sources: Source[] = [];
  for (const file of files) {
    const bytes = await readInputFile(file);
    const name = { key: 'source', fileName: path.basename(file).normalize() };
    const content = fileNames.withFileNames(await readSource(file, bytes, options), [name]);
    sources.push({ file, name, bytes, content, proposals: [] });
  }
  return sources;
}

async function propose(
  sources: readonly Source[],
  names: ListedName[],
  lang?: string,
): Promise<void> {
  if (!lang) console.error('The text is taken to be English. If it is not, add --lang.');
  const { createDetector } = await import('@/lib/detect');
  const detector = await createDetector(
    { language: lang ?? DEFAULT_LANGUAGE, names },
    loadAssetFromDisk,
  );
  // Nobody reviews this run, so it must not go on with a recogniser missing.
  if (detector.failures.length > 0) throw new InputError(detector.failures.join('\n'));
  for (const notice of detector.notices) console.error(notice);
  for (const source of sources) source.proposals = await detector.detect(source.content.segments);
}

async function render(
  { file, name, bytes, content }: Source,
  edits: readonly Edit[],
  options: PseudonymiseOptions,
): Promise<Written & { fileName: string }> {
  const fileName = fileNames.pseudonymisedFileName(name, edits);
  if (options.to !== 'vrt') {
    return { fileName, ...(await writeSource(file, bytes, fileNames.sourceEdits(edits), options)) };
  }
  const { stem } = fileNames.splitExtension(fileName);
  return {
    fileName: `${stem}.vrt`,
    bytes: Buffer.from(writeVrt(content, edits, stem)),
    notices: [],
  };
}

/** A listed name that stands nowhere is often misspelled, and then the real one is still there. */
function reportUnfound(names: readonly ListedName[], sources: readonly Source[]): void {
  const unfound = names.filter(({ name }) =>
    sources.every(({ content }) => nameFinderFor(content.segments)(name).length === 0),
  );
  if (unfound.length === 0) return;
  const rows = unfound.slice(0, MAX_UNFOUND_SHOWN).map((entry) => names.indexOf(entry) + 1);
  const more = unfound.length > rows.length ? ', …' : '';
  console.error(
    `Found in no file: ${counted(unfound.length, 'listed name')} (number ${rows.join(', ')}${more} on the list).`,
  );
}

export async function runPseudonymise(
  files: string[],
  options: PseudonymiseOptions,
): Promise<void> {
  checkOptions(options);
  const { out, keyfile, onlyListed = false } = options;
  const names = await readList(options.names, options);
  const keep = await readList(options.keep, options);
  const sources = await readSources(files, options);
  if (!onlyListed) await propose(sources, names, options.lang);
  const plans = planUnattended(sources, { names, keep, onlyListed });

  const toFolder = files.length > 1 || /[/\\]$/.test(out) || (await isFolder(out));
  const unique = fileNames.uniqueNames();
  const results = [];
  for (const [position, source] of sources.entries()) {
    const plan = plans[position]!;
    const { fileName, bytes, notices } = await render(source, plan.edits, options);
    const target = toFolder ? path.join(out, unique(fileName)) : out;
    results.push({ ...source, ...plan, path: target, bytes, notices });
  }
  const outputs: OutputFile[] = [...results];
  if (keyfile) {
    const rows = keyfileRows(
      results.map((result) => ({
        ...result,
        fileName: result.name.fileName,
        releasedAs: path.basename(result.path),
      })),
    );
    outputs.push({
      path: keyfile,
      bytes: KEYFILE_WRITERS.get(extensionOf(keyfile))!(rows),
      secret: true,
    });
  }
  await writeOutputs(outputs, [...files, options.names ?? [], options.keep ?? []].flat());

  for (const { file, path: target, edits, notices, unsettled } of results) {
    console.log(`Wrote ${target}: ${counted(fileNames.sourceEdits(edits).length, 'replacement')}.`);
    for (const notice of notices) console.error(`${file}: ${notice}`);
    const lines = new Set(unsettled.map(({ segmentId }) => segmentId)).size;
    if (lines > 0) {
      console.error(
        `${file}: In ${counted(lines, 'line')}, words that were hidden on a linked tier could not be placed. Compare the tiers.`,
      );
    }
  }
  reportUnfound(names, sources);
  if (keyfile) console.log(`Wrote ${keyfile}. It holds the original names: do not publish it.`);
}
