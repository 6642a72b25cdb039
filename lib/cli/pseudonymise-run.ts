import { existsSync } from 'node:fs';
import path from 'node:path';
import { extensionOf, readSource, writeSource } from '@/lib/formats';
import type { ReadOptions, Written } from '@/lib/formats/format';
import { readNameList } from '@/lib/formats/name-list';
import { writeVrt } from '@/lib/formats/outputs/vrt';
import { readScheme } from '@/lib/formats/scheme-file';
import { csvFile, xlsxFile } from '@/lib/formats/tables/write';
import { InputError } from '@/lib/model/errors';
import { LANGUAGE_TAG } from '@/lib/model/language';
import type { Edit, ListedName, Mention } from '@/lib/model/mention';
import type { Scheme } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import { planUnattended } from '@/lib/plan/unattended';
import * as fileNames from '@/lib/pseudonyms/file-names';
import { changeRows, keyfileRows } from '@/lib/pseudonyms/keyfile';
import { createPseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { SCHEMES } from '@/lib/pseudonyms/schemes';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { counted } from '@/lib/text/plural';
import { isFolder, readInputFile, writeOutputs, type OutputFile } from './files';
import { reportDoubts, reportUnfound } from './pseudonymise-report';

export interface PseudonymiseOptions extends ReadOptions {
  out: string;
  lang?: string;
  scheme: string;
  markChanges?: boolean;
  seed?: string;
  names?: string;
  keep?: string;
  onlyListed?: boolean;
  keyfile?: string;
  changes?: string;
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
const TABLE_WRITERS = new Map([
  ['.csv', csvFile],
  ['.xlsx', xlsxFile],
]);

function checkOptions({ lang, onlyListed, names, keyfile, changes }: PseudonymiseOptions): void {
  if (lang !== undefined && !LANGUAGE_TAG.test(lang)) {
    throw new InputError(`“${lang}” is not a language tag. Give --lang as en, de, fi and so on.`);
  }
  if (onlyListed && !names) throw new InputError('--only-listed needs a list: add --names FILE.');
  for (const file of [keyfile, changes]) {
    if (file && !TABLE_WRITERS.has(extensionOf(file))) {
      throw new InputError(`${file}: This table is written as CSV or XLSX. End the name so.`);
    }
  }
}

async function schemeFor(options: PseudonymiseOptions): Promise<Scheme> {
  const { scheme: wanted } = options;
  const shipped = SCHEMES.find(({ name }) => name === wanted);
  if (!shipped && !/[./\\]/.test(wanted) && !existsSync(wanted)) {
    const names = SCHEMES.map(({ name }) => name).join(', ');
    throw new InputError(`There is no scheme “${wanted}”. Give one of ${names}, or a JSON file.`);
  }
  const scheme = shipped ?? (await readScheme(wanted, await readInputFile(wanted), options));
  return options.markChanges ? { ...scheme, markChanges: true } : scheme;
}

function tableFile(file: string, rows: string[][]): OutputFile {
  return { path: file, bytes: TABLE_WRITERS.get(extensionOf(file))!(rows) };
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

export async function runPseudonymise(
  files: string[],
  options: PseudonymiseOptions,
): Promise<void> {
  checkOptions(options);
  const { out, keyfile, changes, onlyListed = false, lang: language = DEFAULT_LANGUAGE } = options;
  const scheme = await schemeFor(options);
  const names = await readList(options.names, options);
  const keep = await readList(options.keep, options);
  const sources = await readSources(files, options);
  if (!onlyListed) await propose(sources, names, options.lang);
  const pseudonymiser = await createPseudonymiser(
    { scheme, language, seed: options.seed ?? '' },
    loadAssetFromDisk,
  );
  const plans = planUnattended(sources, { names, keep, onlyListed }, pseudonymiser);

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
  const keyed = results.map((result) => ({
    ...result,
    fileName: result.name.fileName,
    releasedAs: path.basename(result.path),
  }));
  if (keyfile) outputs.push({ ...tableFile(keyfile, keyfileRows(keyed)), secret: true });
  if (changes) outputs.push(tableFile(changes, changeRows(keyed)));
  await writeOutputs(
    outputs,
    [
      ...files,
      options.names ?? [],
      options.keep ?? [],
      SCHEMES.some(({ name }) => name === options.scheme) ? [] : options.scheme,
    ].flat(),
  );

  for (const { file, path: target, spans, edits, notices, unsettled } of results) {
    console.log(`Wrote ${target}: ${counted(fileNames.sourceEdits(edits).length, 'replacement')}.`);
    for (const notice of notices) console.error(`${file}: ${notice}`);
    reportDoubts(file, spans, edits);
    const lines = new Set(unsettled.map(({ segmentId }) => segmentId)).size;
    if (lines > 0) {
      console.error(
        `${file}: In ${counted(lines, 'line')}, words that were hidden on a linked tier could not be placed. Compare the tiers.`,
      );
    }
  }
  reportUnfound(names, sources, language);
  if (changes) console.log(`Wrote ${changes}. It has no original text.`);
  if (keyfile) console.log(`Wrote ${keyfile}. It holds the original names: do not publish it.`);
}
