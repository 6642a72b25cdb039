import { expect, test } from 'vitest';
import { correctedWords, typedWords } from './spoken';

const segment = (text, rest = {}) => ({ id: text, tier: 't', text, ...rest });
const wordsOf = (kind, ...segments) =>
  typedWords({ segments })
    .filter((word) => word.kind === kind)
    .map(({ text }) => text)
    .join(' ');

test.each([
  ['Interviewer: so Ida [laughs] came', 'so Ida came', 'Interviewer'],
  ['we paid 3,50 in 1998 [00:12:30] (points at Bern)', 'we paid 3,50 in 1998', 'points at Bern'],
  ['ja °hh <<acc> ge:nau> (1.5) #00:01:02-3#', 'ja genau', ''],
  ['gonna [: going to] &=coughs xxx Ida@n', 'gonna Ida', ''],
  ['Сыктывкарӧ ветлі, l’été', 'Сыктывкарӧ ветлі l’été', ''],
  ['我叫 Ida', '我 叫 Ida', ''],
])('of “%s”, “%s” is spoken and “%s” may be', (text, speech, aside) => {
  expect([wordsOf('speech', segment(text)), wordsOf('aside', segment(text))]).toEqual([
    speech,
    aside,
  ]);
});

test('each word counts once, and translations, glosses and hidden text not at all', () => {
  const under = (text, role) => segment(text, { role, parentId: 'me ola' });
  const segments = [
    segment('me ola'),
    ...[under('me', 'word'), under('ola', 'word')],
    ...[under('I live', 'translation'), under('1SG', 'gloss')],
    segment('Author', { hidden: true }),
  ];
  expect(wordsOf('speech', ...segments)).toBe('me ola');
});

test('a correction is spoken in place of the words that it corrects', () => {
  const corrects = { segmentId: 'we met eider here', start: 7, end: 12 };
  const segments = [segment('we met eider here'), segment('Ida Roth', { corrects })];
  expect(wordsOf('speech', ...segments)).toBe('we met Ida Roth here');
  expect(correctedWords({ segments })).toMatchObject([{ text: 'eider', by: 'Ida Roth' }]);
});
