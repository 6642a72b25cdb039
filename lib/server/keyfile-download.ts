import { csvFile, xlsxFile } from '@/lib/formats/tables/write';
import type { Stores } from './services';

const WRITERS = { xlsx: xlsxFile, csv: csvFile };

export async function keyfileOf(
  { storage }: Stores,
  { exportId, format }: { exportId: string; format: keyof typeof WRITERS },
): Promise<Uint8Array> {
  const stored = await storage.readText(storage.keyfile(exportId));
  return WRITERS[format]((JSON.parse(stored) as { rows: string[][] }).rows);
}
