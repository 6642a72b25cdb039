import { expect, test } from 'vitest';
import { followUps } from '@/lib/plan/follow-ups';
import { markedUp } from '@/testing/pseudonyms';
import { groupNames } from './grouping';

function grouped(language, list, category = 'person') {
  const names = list.split('; ').map((name) => ({ name, category }));
  return names.map(groupNames(names, language));
}

test.each([
  ['en', 'Ida Roth; Roth; I. Roth; I.R.; IdaRoth; Roth, Ida; Mrs Roth; IDA; Roth’s', 'Ida Roth'],
  ['de', 'Jürgen Müller; Müllers; Mueller; Juergen', 'Jürgen Müller'],
  ['fi', 'Virtaselle; Virtasen; Virtasta', 'Virtanen'],
  ['fi', 'Matti Virtaselle; Matin; Virtanen', 'Matti Virtanen'],
  ['ru', 'Иван Петров; Ивану Петрову; Петровым; Ivan Petrov; И. Петров', 'Иван Петров'],
  ['ru', 'Анной Ивановой; Анне', 'Анна Иванова'],
  ['kpv', 'Сергей; Сергеӧс; Сергейлы; Sergey', 'Сергей'],
])('in %s, %s are one person', (language, list, base) => {
  expect([...new Set(grouped(language, list).map(({ name }) => name))]).toEqual([base]);
});

test.each([
  ['fi', 'Mynämäellä; Mynämäelle', 'Mynämäki'],
  ['fi', 'Helsingissä; Helsinkiin', 'Helsinki'],
  ['ru', 'Нижний Одес; Нижнем Одесе', 'Нижний Одес'],
  ['kpv', 'Изьваын; Изьвасянь', 'Изьва'],
])('in %s, %s are one place', (language, list, base) => {
  expect([...new Set(grouped(language, list, 'place').map(({ name }) => name))]).toEqual([base]);
});

test.each([
  ['en', 'Ida Roth; Tom Roth'],
  ['en', 'Mr Roth; Mrs Roth'],
  ['en', 'Anna; Ana'],
  ['de', 'Andrea; Andreas'],
  ['fi', 'Mari; Maria'],
  ['ru', 'Иван Петров; Анна Петрова'],
  ['ru', 'Петров; Петрова; Петровой'],
])('in %s, %s are two people', (language, list) => {
  expect(new Set(grouped(language, list).map(({ id }) => id)).size).toBe(2);
});

test('the forms of a surname that two people share are one question', () => {
  const [, , plain, inflected] = grouped(
    'fi',
    'Matti Virtanen; Liisa Virtanen; Virtanen; Virtaselle',
  );
  expect(inflected).toEqual(plain);
  expect(plain.candidates.map(({ name }) => name)).toEqual(['Liisa Virtanen', 'Matti Virtanen']);
});

test.each([
  [
    'fi',
    'Aino Virtanen',
    'Ainon ja Virtaselle, ainoa Virtasellekin',
    'Ainon Virtaselle Virtasellekin',
  ],
  ['fi', 'Virtaselle', 'Virtanen ja Virtasen', 'Virtanen Virtasen'],
  ['de', 'Jörg', 'Jörgs Buch und Joerg', 'Jörgs Joerg'],
  ['ru', 'Ольга', 'С Ольгой и Olga, но не Олег', 'Ольгой Olga'],
  ['kpv', 'Иван', 'Иванлы да Иванкöд', 'Иванлы Иванкöд'],
])('in %s, hiding %s elsewhere proposes its other forms', (language, name, text, expected) => {
  const found = followUps(markedUp(text).content, [], [{ name, category: 'person' }], language);
  const words = found
    .sort((a, b) => a.start - b.start)
    .map(({ start, end }) => text.slice(start, end));
  expect(words.join(' ')).toBe(expected);
});
