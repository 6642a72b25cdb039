import { expect, test } from 'vitest';
import { proposed } from '@/testing/detect';
import { wordListRecogniser } from './word-lists';

test.each([
  [
    'en',
    'Will you come? I asked Will Okoro from New York.',
    ['person: Will Okoro', 'place: New York'],
  ],
  ['de', 'Kommen Sie mit dem Koch nach Hamburg?', ['place: Hamburg']],
  [
    'fi',
    'Karhu nukkui. Helsingissä asuu Virtasen sisko.',
    ['place: Helsingissä', 'person: Virtasen'],
  ],
  ['ru', 'Вера в себя привела Анну Петровну в Москву.', ['person: Анну Петровну', 'place: Москву']],
  ['en', 'Ульяна lives in Москва.', ['person: Ульяна', 'place: Москва']],
  ['kpv', 'Иван олӧ Сыктывкар дорын.', ['person: Иван', 'place: Сыктывкар']],
  ['es', 'Vivo en Madrid con Xiomara.', ['place: Madrid', 'person: Xiomara']],
])('in %s, the lists alone read “%s”', async (language, text, expected) => {
  expect(await proposed(text, { language }, [wordListRecogniser])).toEqual(expected);
});
