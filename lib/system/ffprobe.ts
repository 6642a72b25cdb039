import fs from 'node:fs/promises';
import { z } from 'zod';
import { InputError } from '@/lib/model/errors';
import { inputArguments, runTool, ToolError, toolLines } from './ffmpeg';
import { CUT_SHORT, cutShortError } from './media-damage';

/** ffprobe prints numbers as text, ratios as "30000/1001" or "16:9", and "N/A" or "0/0" for none. */
const quantity = z
  .union([z.string(), z.number()])
  .transform((text) => {
    const [above = NaN, below = 1] = String(text).split(/[/:]/).map(Number);
    return Number.isFinite(above / below) ? above / below : undefined;
  })
  .optional();

const streamSchema = z.object({
  index: z.number(),
  codec_type: z.string().optional(),
  codec_name: z.string().default('unknown'),
  time_base: z.string().default('1/90000'),
  start_time: quantity,
  duration: quantity,
  nb_frames: quantity,
  profile: z.string().optional(),
  avg_frame_rate: quantity,
  r_frame_rate: quantity,
  pix_fmt: z.string().optional(),
  field_order: z.string().optional(),
  color_space: z.string().optional(),
  color_transfer: z.string().optional(),
  color_primaries: z.string().optional(),
  sample_rate: quantity,
  sample_fmt: z.string().optional(),
  channels: quantity,
  bits_per_sample: quantity,
  bits_per_raw_sample: quantity,
  disposition: z.object({ attached_pic: z.number(), timed_thumbnails: z.number() }).partial(),
  side_data_list: z.array(z.object({ displaymatrix: z.string().optional() })).default([]),
});

const reportSchema = z.object({
  streams: z.array(streamSchema).default([]),
  format: z.object({
    format_name: z.string().transform((names) => names.split(',')[0]!),
    tags: z.object({ major_brand: z.string().optional() }).optional(),
  }),
});

export type ProbedStream = z.infer<typeof streamSchema>;
export type ProbeReport = z.infer<typeof reportSchema>;

/** What the file's headers say. */
export async function readHeaders(
  file: string,
  signal?: AbortSignal,
  inputOptions: readonly string[] = [],
): Promise<ProbeReport> {
  const stats = await fs.stat(file);
  if (!stats.isFile()) throw new InputError('This is not a file.');
  if (stats.size === 0) throw new InputError('The file is empty.');
  const args = [
    '-show_format',
    '-show_streams',
    '-of',
    'json',
    ...inputOptions,
    ...inputArguments(file),
  ];
  try {
    return reportSchema.parse(JSON.parse(await runTool('ffprobe', args, { signal })));
  } catch (cause) {
    if (!(cause instanceof ToolError)) throw cause;
    if (CUT_SHORT.test(cause.log)) throw cutShortError();
    throw new InputError('This is not audio or video in a format that Sotto reads.', { cause });
  }
}

/** The time at which each stream's last packet ends, by stream index. Reads the whole file. */
export async function measureEnds(
  file: string,
  signal?: AbortSignal,
): Promise<Map<number, number>> {
  const entries = 'packet=stream_index,pts_time,dts_time,duration_time';
  const args = ['-show_entries', entries, '-of', 'csv=p=0', ...inputArguments(file)];
  const ends = new Map<number, number>();
  for await (const line of toolLines('ffprobe', args, { signal, failOn: CUT_SHORT })) {
    const [index = NaN, shown = NaN, decoded = NaN, duration] = line.split(',').map(parseFloat);
    const end = (Number.isNaN(shown) ? decoded : shown) + (duration || 0);
    if (end > (ends.get(index) ?? -Infinity)) ends.set(index, end);
  }
  return ends;
}
