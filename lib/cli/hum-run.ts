import fs from 'node:fs/promises';
import path from 'node:path';
import { AUDIO_EXTENSIONS } from '@/lib/audio/io/hum-file';
import { openMedia, type Media } from '@/lib/audio/io/sound';
import { labelledRegions } from '@/lib/audio/labelled-regions';
import { parseTextGrid } from '@/lib/formats/textgrid/parse';
import { aboutFile, InputError } from '@/lib/model/errors';
import { MEDIA_EXTENSIONS } from '@/lib/model/media';
import type { StandIn } from '@/lib/model/sound';
import { stepOf, type WorkOptions } from '@/lib/model/work';
import {
  needsMp4,
  noticesFor,
  releaseExtension,
  writeTrack,
  type TrackExtension,
} from '@/lib/release/track';
import { checkOutputFile } from './files';
import { withProgress } from './long-work';

export interface HumOptions {
  textgrid?: string;
  out: string;
  tier: string;
  label: string;
  sound: StandIn;
}

/** Programs disagree by about this much on the length of a compressed recording. */
const SAME_LENGTH_SECONDS = 0.1;

export async function runHum(input: string, options: HumOptions): Promise<void> {
  const many = (await fs.stat(input)).isDirectory();
  if (many && options.textgrid) {
    throw new InputError('--textgrid is for one recording. In a folder, each has one of its name.');
  }
  const recordings = many ? await recordingsIn(input) : [input];
  const existing = await fs.stat(options.out).catch(() => undefined);
  const batch = new Batch(options, many || /[\\/]$/.test(options.out) || !!existing?.isDirectory());

  let failures = 0;
  try {
    await withProgress(async (work) => {
      for (const [index, file] of recordings.entries()) {
        const step = stepOf(work, index / recordings.length, (index + 1) / recordings.length);
        await batch.hum(file, step).catch((error: unknown) => {
          if (!many || !(error instanceof InputError)) throw error;
          batch.warnings.push(error.message);
          failures++;
        });
      }
    });
  } finally {
    for (const [file, regions] of batch.written)
      console.log(`Wrote ${file}. Hummed intervals: ${regions}.`);
    for (const warning of batch.warnings) console.error(warning);
  }
  if (failures > 0) {
    throw new InputError(
      `${input}: ${failures} of ${recordings.length} recordings were not written.`,
    );
  }
}

class Batch {
  /** The number of regions in each file written. */
  readonly written = new Map<string, number>();
  readonly warnings: string[] = [];

  constructor(
    private readonly options: HumOptions,
    private readonly intoFolder: boolean,
  ) {}

  async hum(file: string, work: WorkOptions): Promise<void> {
    const { textgrid, tier, label, sound } = this.options;
    const media = await aboutFile(file, () => openMedia(file, work.signal));
    if (media.sounds.length === 0) throw new InputError(`${file}: There is no sound to hum.`);
    const gridFile = textgrid ?? (await gridBeside(file));

    const regions = await aboutFile(gridFile, async () => {
      const grid = parseTextGrid(await fs.readFile(gridFile));
      const regions = labelledRegions(grid, tier, label);
      const lengths = `ends at ${grid.end.toFixed(2)} s, and ${file} at ${media.duration.toFixed(2)} s`;
      const overshoots = grid.end > media.duration + SAME_LENGTH_SECONDS;
      if (overshoots || regions.some(({ start, end }) => start >= media.duration || end <= 0)) {
        throw new InputError(
          `The grid is longer than the sound: it ${lengths}. Do they belong together?`,
        );
      }
      if (grid.end < media.duration - SAME_LENGTH_SECONDS) {
        this.warnings.push(`${gridFile} ${lengths}. The rest is not hummed.`);
      }
      return regions;
    });

    const output = this.outputFor(file, media);
    await checkOutputFile(output.path, file);
    const plan = { regions: regions.map((region) => ({ ...region, sound })), masks: [] };
    await aboutFile(file, () => writeTrack(media, output, plan, work));
    this.written.set(output.path, regions.length);
    this.warnings.push(...noticesFor(media, plan).map((notice) => `${file}: ${notice}`));
  }

  private outputFor(file: string, media: Media): { path: string; extension: TrackExtension } {
    const { out } = this.options;
    const choices: TrackExtension[] = needsMp4(media)
      ? [releaseExtension(media)]
      : AUDIO_EXTENSIONS;
    const chosenBy = (name: string) =>
      choices.find((each) => each === path.extname(name).toLowerCase());
    if (!this.intoFolder) {
      const extension = chosenBy(out);
      if (extension) return { path: out, extension };
      throw new InputError(`${out}: For this recording, end the name with ${choices.join(', ')}.`);
    }
    const extension = chosenBy(file) ?? releaseExtension(media);
    const output = path.join(
      out,
      chosenBy(file) ? path.basename(file) : path.parse(file).name + extension,
    );
    if (this.written.has(output))
      throw new InputError(`${file}: Another recording became ${output}.`);
    return { path: output, extension };
  }
}

async function recordingsIn(folder: string): Promise<string[]> {
  // macOS leaves a hidden "._" companion beside each file on other systems' disks.
  const names = (await fs.readdir(folder)).filter(
    (name) => !name.startsWith('.') && MEDIA_EXTENSIONS.includes(path.extname(name).toLowerCase()),
  );
  if (names.length === 0) throw new InputError(`${folder}: There is no recording in this folder.`);
  return names.sort().map((name) => path.join(folder, name));
}

async function gridBeside(file: string): Promise<string> {
  const { dir, name } = path.parse(file);
  const wanted = `${name}.TextGrid`.normalize();
  const names = await fs.readdir(dir || '.');
  const found =
    names.find((each) => each.normalize() === wanted) ??
    names.find((each) => each.normalize().toLowerCase() === wanted.toLowerCase());
  if (!found) throw new InputError(`${file}: There is no ${wanted} beside it.`);
  return path.join(dir, found);
}
