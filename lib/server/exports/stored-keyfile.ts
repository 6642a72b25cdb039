// An export's keyfile is stored as JSON with a row a line, so that it need never be whole in memory.
import readline from 'node:readline';
import { PackedList } from '@/lib/system/packed-list';
import { OWNER_ONLY, type TableFormat, writePieces, writeTable } from '@/lib/system/table-file';
import type { Stores } from '../storage/stores';

const FIRST_LINE = '{"version":1,"rows":[';
const LAST_LINE = ']}';
const ROWS_PER_BATCH = 200;

function* linesOf(rows: Iterable<readonly string[]>): Generator<string> {
  let separator = `${FIRST_LINE}\n`;
  for (const row of rows) {
    // These two characters are escaped, since `readline` takes them for the ends of lines.
    yield (
      separator +
      JSON.stringify(row).replace(
        /[\u2028\u2029]/g,
        (each) => `\\u${each.charCodeAt(0).toString(16)}`,
      )
    );
    separator = '\n,';
  }
  yield `\n${LAST_LINE}`;
}

/** `rows` begin with the headings. */
export function writeStoredKeyfile(file: string, rows: Iterable<readonly string[]>): Promise<void> {
  return writePieces(file, linesOf(rows), OWNER_ONLY);
}

async function readRows({ storage }: Stores, exportId: string): Promise<Iterable<string[]>> {
  const file = storage.keyfile(exportId);
  const input = await storage.files.open(file);
  const batches = new PackedList<string[][]>();
  let batch: string[][] | undefined;
  try {
    for await (const line of readline.createInterface(input)) {
      if (!batch && line !== FIRST_LINE) break;
      if (!batch) batch = [];
      else if (line !== LAST_LINE) batch.push(JSON.parse(line.replace(/^,/, '')) as string[]);
      if (batch.length === ROWS_PER_BATCH) batches.push(batch.splice(0));
    }
  } finally {
    input.destroy();
  }
  // Earlier versions wrote the whole keyfile on one line.
  batches.push(batch ?? (JSON.parse(await storage.readText(file)) as { rows: string[][] }).rows);
  return (function* () {
    for (const rows of batches) yield* rows;
  })();
}

/** Writes an export's keyfile as a CSV or XLSX table. */
export async function writeKeyfile(
  stores: Stores,
  { exportId, format, file }: { exportId: string; format: TableFormat; file: string },
): Promise<void> {
  await writeTable(file, format, await readRows(stores, exportId), OWNER_ONLY);
}
