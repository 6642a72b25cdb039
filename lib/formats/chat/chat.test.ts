import { expect, test } from 'vitest';
import { expectRoundTrips, held, hide, read, visible } from '@/testing/formats/helpers';

const SAMPLE = `@UTF8
@Begin
@Languages:	eng
@Participants:	NOR Nora_Keller Target_Child,
	MOT Mother
@ID:	eng|Keller|NOR|2;06.|female|||Target_Child|||
@Birth of NOR:	28-JUN-2001
@Transcriber:	Vera Lind
@Media:	keller03, audio
@Comment:	at Nora's home
*NOR:	where is No:ra
	Keller ? •1000_3000•
%mor:	pro|where cop|be&3S n:prop|Nora n:prop|Keller ?
%gra:	1|2|SUBJ 2|0|ROOT 3|4|NAME 4|2|PRED
%wor:	where •1000_1200• is •1200_1500• Nora •1500_2000• Keller •2000_3000• ?
%pho:	wɛ ɪz nɔwə tɛwə
%com:	she points •%pic:"keller.jpg"•
*MOT:	there .
@End
`.replaceAll('•', '\x15');

test('utterances are read with their times and dependent tiers, and headers as hidden text', async () => {
  const content = await read('a.cha', SAMPLE);
  const [utterance, ...rest] = visible(content);
  expect(utterance).toMatchObject({
    speaker: 'NOR',
    text: 'where is No:ra Keller ?',
    time: { start: 1, end: 3 },
  });
  expect(utterance!.words).toContainEqual({ start: 15, end: 21, time: { start: 2, end: 3 } });
  expect(rest.map(({ role }) => role)).toEqual([
    'lemma',
    'tag',
    'word',
    'sound',
    'note',
    undefined,
  ]);
  expect(held(content)).toEqual(['Nora_Keller', '28-JUN-2001', 'Vera Lind']);
  expect(content.media).toEqual([{ fileName: 'keller03', offset: 0 }]);
});

test('a name goes from headers, codes and tiers, while tags and bullets stay', async () => {
  const { text } = await hide('a.cha', SAMPLE, ['Nora Keller']);
  expect(text).not.toMatch(/nor|no:ra|keller|nɔwə|tɛwə/i);
  expect(text).toContain('@Participants:\tName1 Name#1 Target_Child,');
  expect(text).toContain('*Name1:\twhere is Name#1 ? \x151000_3000\x15');
  expect(text).toContain(
    'cop|be&3S n:prop|Name#1 n:prop|Name#1 ?\n%gra:\t1|2|SUBJ 2|0|ROOT 3|4|NAME',
  );
  expect(text.match(/\x15/g)).toEqual(SAMPLE.match(/\x15/g)); // eslint-disable-line no-control-regex
});

test('an analysis in another script is found by its position', async () => {
  const source = '@Begin\n*A:\t我 見 阿明 .\n%mor:\tr|ngo5 v|gin3 nr|aa3ming4 .\n@End\n';
  expect((await hide('a.cha', source, ['阿明'])).text).toContain('r|ngo5 v|gin3 nr|Name#1 .');
});

test('any mentions are replaced, and nothing else', () => expectRoundTrips('a.cha', SAMPLE));
