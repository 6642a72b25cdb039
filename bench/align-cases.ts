import {
  joined,
  readEnglish,
  roughened,
  sanzhi,
  type Speech,
  unspoken,
  untyped,
  withUtteranceTimes,
} from './speech';

export interface Case extends Speech {
  name: string;
  language: string;
}

const TITLE = 'Interview with Margaret Oyelaran recorded in the parish hall';
const ECHO = 'aecho=1:0.6:23|41|67|97|139:0.5|0.4|0.3|0.25|0.15';

/** The recordings that the aligner is measured on. No transcript has a time. */
export async function alignmentCases(): Promise<Case[]> {
  const clips = readEnglish();
  const [tale, tape] = [sanzhi('bazhuk'), sanzhi('tape')];
  const fishing = await withUtteranceTimes(
    'talk/mc_matukar_fishing.mp3',
    'talk/mc_matukar_fishing.eaf',
  );
  const call = await withUtteranceTimes('talk/know.sph', 'talk/know.trs');
  const chat = await withUtteranceTimes(
    'talk/ARG_I_PER_Alejo.wav',
    'talk/ARG_I_PER_Alejo.TextGrid',
  );
  const interrupted = joined(
    unspoken(TITLE),
    untyped(call, 8),
    ...clips.slice(0, 2),
    untyped(chat),
    ...clips.slice(2),
  );
  const wordsOf = ({ words }: Speech): Speech => unspoken(words.map(({ text }) => text).join(' '));
  const backwards = ({ words }: Speech): Speech =>
    unspoken(
      [
        ...words
          .map(({ text }) => text)
          .join(' ')
          .normalize('NFC'),
      ]
        .reverse()
        .join(''),
    );
  const cases: [string, string, Speech][] = [
    ['English, read', 'en', joined(...clips.toSpliced(1, 1))],
    ['English, read and spoken freely', 'en', joined(...clips)],
    ['English, rough', 'en', roughened(interrupted, 15)],
    ['English, with no voice', 'qaa', joined(...clips)],
    ['Sanzhi tale', 'qaa', tale],
    ['Sanzhi tale, rough, with echo', 'qaa', roughened(sanzhi('bazhuk', ECHO), 10)],
    ['Sanzhi tape', 'qaa', tape],
    ['Sanzhi tape, rough', 'qaa', roughened(tape, 15)],
    ['Matukar narrative', 'mjk', fishing],
    ['English phone call', 'en', call],
    ['Spanish conversation', 'es', chat],
    [
      'Minutes untyped, pages unspoken',
      'qaa',
      joined(untyped(fishing), tape, backwards(fishing), backwards(tale), tale),
    ],
    [
      'Twenty rough minutes that repeat',
      'qaa',
      roughened(
        joined(
          tape,
          untyped(fishing, 90),
          tale,
          fishing,
          tape,
          untyped(chat),
          tape,
          tale,
          untyped(call),
          tape,
        ),
        20,
      ),
    ],
    ['Wrong transcript', 'qaa', joined(untyped(tape), wordsOf(tale))],
  ];
  return cases.map(([name, language, speech]) => ({ name, language, ...speech }));
}
