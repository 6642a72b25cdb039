// The encoded parts of one recording on disk. A file's name says all that it was made from, so one
// that no longer fits the masks, the recording or the encoder is never taken for one that does.
import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import type { Mask } from '@/lib/model/mask';
import { runTool, toolPath } from '@/lib/system/ffmpeg';
import { packageVersion } from '@/lib/system/package-root';
import type { Picture } from '@/lib/system/recording';
import { type ChunkTime, describeMasks } from '../chunks';
import { type EncodedChunk, encoderArguments } from './encode';

export interface StoredChunk extends ChunkTime {
  file: string;
}

/**
 * Raise this whenever the same plan comes to give other pixels or samples, so that cached parts are
 * rendered again.
 */
const RENDERER_VERSION = 1;
const CHUNK_NAME = /^(\d+)-(\d+|Infinity)-(\w+)-(\d+)\.chunk$/;
const OWN_NAME = /\.(chunk|sound|draft|order)$/;

export function digestOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}

const ffmpegVersions = new Map<string, Promise<string>>();

/** A digest of a recording's size and date, and of the versions of the programs that render it. */
export async function originOf(file: string): Promise<string> {
  const program = toolPath('ffmpeg');
  if (!ffmpegVersions.has(program)) ffmpegVersions.set(program, runTool('ffmpeg', ['-version']));
  const { size, mtimeMs } = await fs.stat(file);
  return digestOf(
    RENDERER_VERSION,
    packageVersion(),
    await ffmpegVersions.get(program),
    size,
    mtimeMs,
  );
}

/** The chunks of a picture that have the given masks painted in. */
export class ChunkFolder {
  /** The files that this process has written or checked. */
  private readonly trusted = new Set<string>();

  private constructor(
    readonly path: string,
    private readonly keyOf: (time: ChunkTime) => string,
  ) {}

  static async open(
    folder: string,
    { file, picture, masks }: { file: string; picture: Picture; masks: readonly Mask[] },
  ): Promise<ChunkFolder> {
    const base = digestOf(await originOf(file), await encoderArguments(picture));
    const { ticksPerSecond } = picture;
    return new ChunkFolder(folder, ({ from, until }) =>
      digestOf(
        base,
        describeMasks(masks, { start: from / ticksPerSecond, end: until / ticksPerSecond }),
      ),
    );
  }

  /** The chunks that fit and are whole. A power cut or a failing disk may have spoiled one. */
  async list(isWanted: (time: ChunkTime) => boolean = () => true): Promise<StoredChunk[]> {
    const chunks: StoredChunk[] = [];
    for (const name of await fs.readdir(this.path)) {
      const [, from, until, key, checksum] = CHUNK_NAME.exec(name) ?? [];
      const chunk = { from: Number(from), until: Number(until), file: path.join(this.path, name) };
      if (!key || !isWanted(chunk) || key !== this.keyOf(chunk)) continue;
      if (
        this.trusted.has(chunk.file) ||
        crc32(await fs.readFile(chunk.file)) === Number(checksum)
      ) {
        this.trusted.add(chunk.file);
        chunks.push(chunk);
      }
    }
    return chunks;
  }

  /** Keeps the chunks that `make` hands over, unless it fails: damage may be reported late. */
  async add(make: (keep: (chunk: EncodedChunk) => Promise<void>) => Promise<void>): Promise<void> {
    const drafts = new Map<string, string>();
    try {
      await make(async ({ bytes, ...time }) => {
        const draft = draftIn(this.path);
        const name = `${time.from}-${time.until}-${this.keyOf(time)}-${crc32(bytes)}.chunk`;
        drafts.set(draft, path.join(this.path, name));
        await fs.writeFile(draft, bytes);
      });
      for (const [draft, file] of drafts) {
        await fs.rename(draft, file);
        this.trusted.add(file);
      }
    } catch (error) {
      for (const draft of drafts.keys()) await fs.rm(draft, { force: true });
      throw error;
    }
  }
}

export function draftIn(folder: string): string {
  return path.join(folder, `${randomUUID()}.draft`);
}

/** Removes all parts but `kept`. A stale one may show what has been masked since. */
export async function pruneParts(folder: string, kept: readonly string[]): Promise<void> {
  const names = new Set(kept.map((file) => path.basename(file)));
  for (const name of await fs.readdir(folder)) {
    if (OWN_NAME.test(name) && !names.has(name))
      await fs.rm(path.join(folder, name), { force: true });
  }
}
