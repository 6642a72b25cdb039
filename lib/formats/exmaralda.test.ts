import { expect, test } from 'vitest';
import { expectRoundTrips, held, hide, read, visible } from '@/testing/formats/helpers';

const SAMPLE = `<basic-transcription><head>
<meta-information><transcription-name>Nora at home</transcription-name><referenced-file url="file:/rec/Nora%20Keller.wav"/></meta-information>
<speakertable><speaker id="nora"><abbreviation>Nora</abbreviation><sex value="f"/><ud-speaker-information>
  <ud-information attribute-name="Family name">Keller</ud-information></ud-speaker-information></speaker>
<speaker id="SPK1"><abbreviation>INT</abbreviation></speaker></speakertable></head>
<basic-body><common-timeline><tli id="T0" time="1"/><tli id="T1"/><tli id="T2" time="3"/><tli id="T3" time="4"/></common-timeline>
<tier id="TIE0" speaker="nora" category="v" type="t" display-name="Nora [v]"><event start="T0" end="T1">ich bin No</event><event start="T1" end="T2">ra Keller. </event></tier>
<tier id="TIE1" speaker="nora" category="en" type="a" display-name="Nora [en]"><event start="T0" end="T2">I am Norah Keller.</event></tier>
<tier id="TIE2" speaker="nora" category="nv" type="d" display-name="Nora [nv]"><event start="T1" end="T2">waves</event></tier>
<tier id="TIE3" speaker="SPK1" category="v" type="t" display-name="INT [v]"><event start="T1" end="T3">aha</event></tier>
</basic-body></basic-transcription>`;

test('events are read in order, and one at a point without a time gets all the time it can have', async () => {
  const content = await read('a.exb', SAMPLE);
  expect(
    visible(content).map(({ speaker, text, time }) => [speaker, text, time!.start, time!.end]),
  ).toEqual([
    ['Nora', 'I am Norah Keller.', 1, 3],
    ['Nora', 'ich bin No', 1, 3],
    ['INT', 'aha', 1, 4],
    ['Nora', 'ra Keller. ', 1, 3],
    ['Nora', 'waves', 1, 3],
  ]);
  expect(held(content)).toEqual(['Nora', 'Keller']);
  expect(content.media).toEqual([{ fileName: 'Nora Keller.wav', offset: 0 }]);
});

test('a name that is split over events goes everywhere, and tiers keep their speaker', async () => {
  const { text } = await hide('a.exb', SAMPLE, ['Nora Keller']);
  expect(text).not.toMatch(/nora|keller|bin No|>ra/i);
  expect(text.match(/(speaker id|speaker)="Name_\d"/g)).toHaveLength(4);
  expect(text).toMatch(/waves[^]*aha/);
});

test('any mentions are replaced, and nothing else', () => expectRoundTrips('a.exb', SAMPLE));
