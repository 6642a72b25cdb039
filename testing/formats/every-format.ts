// The same sentence in every format, for tests that send each through the built product.
import { expect } from 'vitest';
import { FORMATS } from '@/lib/formats';
import { read, textOf, unpacked, visibleTexts } from './helpers';
import { docx, paragraph, run, xlsxFile } from './office';
import { eaf, textGrid } from './samples';

export const NAME = 'Margaret';
const TEXT = `We met ${NAME} at noon.`;

const SOURCES = {
  text: TEXT,
  eaf: eaf([{ id: 'talk', rows: [[TEXT, 0, 2000]] }]),
  textgrid: textGrid({ talk: [[TEXT, 0, 2]] }),
  docx: docx(paragraph(run(TEXT))),
  html: `<!doctype html><p>${TEXT}</p>`,
  xml: `<text><p>${TEXT}</p></text>`,
  srt: `1\n00:00:00,000 --> 00:00:02,000\n${TEXT}\n`,
  vtt: `WEBVTT\n\n00:00.000 --> 00:02.000\n${TEXT}\n`,
  chat: `@UTF8\n@Begin\n@Participants:\tINV Investigator\n*INV:\t${TEXT}\n@End\n`,
  exb: `<basic-transcription><basic-body>
    <common-timeline><tli id="T0" time="0"/><tli id="T1" time="2"/></common-timeline>
    <tier id="TIE0" category="v" type="t"><event start="T0" end="T1">${TEXT}</event></tier>
    </basic-body></basic-transcription>`,
  whisper: JSON.stringify({ text: TEXT, segments: [{ start: 0, end: 2, text: TEXT }] }),
  csv: `text\n${TEXT}\n`,
  xlsx: xlsxFile([['text'], [TEXT]]),
};

/** A file's name and content for each entry of `FORMATS`, so that a new format cannot be left out. */
export const EVERY_FORMAT = FORMATS.map(({ id, extensions }) => {
  if (!(id in SOURCES)) throw new Error(`The format ${id} needs a sample in every-format.ts.`);
  return [`${id}${extensions[0]}`, SOURCES[id]] as [string, string | Uint8Array];
});

/** The output reads back as the sentence with a label for the name, and no part of it has the name. */
export async function expectNameReplaced(fileName: string, output: Uint8Array) {
  const texts = visibleTexts(await read(fileName, output));
  expect(texts, fileName).toContainEqual(expect.stringMatching(/^We met Name.?1 at noon\.$/));
  const isZip = textOf(output).startsWith('PK');
  const parts = isZip ? Object.values(unpacked(output)) : [textOf(output)];
  expect(parts.join(), fileName).not.toContain(NAME);
}
