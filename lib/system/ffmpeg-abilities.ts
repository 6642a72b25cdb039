// What Sotto asks of ffmpeg, which a build of it may leave out.
import { isPackagedTool, runTool, type Tool } from './ffmpeg';

const ENCODERS = ['libx264', 'aac', 'flac', 'rawvideo', 'pcm_s16le', 'pcm_f32le'];
/** For MP3, Ogg and Opus files. */
const OPTIONAL_ENCODERS = ['libmp3lame', 'libvorbis', 'libopus'];
const FILTERS = [
  ...['crop', 'format', 'pad', 'scale', 'select', 'split', 'yadif'],
  ...['setfield', 'setpts', 'setsar', 'settb'],
  ...['amix', 'anull', 'aresample', 'asetpts', 'pan'],
];

export async function versionOf(tool: Tool): Promise<{ version: string; isPackaged: boolean }> {
  const version = new RegExp(`^${tool} version (\\S+)`).exec(await runTool(tool, ['-version']));
  if (!version) throw new Error(`The program that runs as ${tool} is something else.`);
  return { version: version[1]!, isPackaged: isPackagedTool(tool) };
}

/** The names in one of ffmpeg's lists, where each row has some flags and then a name. */
async function listed(list: '-encoders' | '-filters'): Promise<Set<string | undefined>> {
  const rows = (await runTool('ffmpeg', [list])).split('\n');
  return new Set(rows.map((row) => row.trim().split(/\s+/)[1]));
}

export async function abilitiesMissing(): Promise<{ needed: string[]; optional: string[] }> {
  const [encoders, filters] = await Promise.all([listed('-encoders'), listed('-filters')]);
  const absent = (kind: string, names: string[], present: Set<unknown>): string[] =>
    names.filter((name) => !present.has(name)).map((name) => `the ${kind} ${name}`);
  return {
    needed: [...absent('encoder', ENCODERS, encoders), ...absent('filter', FILTERS, filters)],
    optional: absent('encoder', OPTIONAL_ENCODERS, encoders),
  };
}
