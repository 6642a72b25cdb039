import { expect, test } from 'vitest';
import { rewritten } from '@/testing/pseudonyms';

test.each([
  [
    'en',
    'I grew up in [place:Monschau], near [place:Cologne], in [place:Germany].',
    'I grew up in a small town in the west of Germany, near a city in the west of Germany, in Germany.',
  ],
  [
    'en',
    '[place:Helsinki], [place:Reykjavík] and [place:Xyzzyton].',
    'A city in the south of Finland, a city and a place.',
  ],
  [
    'en',
    'In [date:2003] we left, as on [date:3 May 1988], and in [date:nineteen ninety-five] for [date:three years].',
    'In the early 2000s we left, as in the late 1980s, and in the mid-1990s for some time.',
  ],
  [
    'en',
    'I was [age:34], he is [age:twenty-one years old], she was [age:2 years old] and at [age:nine] I left.',
    'I was 25-34, he is 18-24 years old, she was a toddler and at school age I left.',
  ],
  [
    'en',
    'My [family:elder sister] studied at the [organisation:University of Leeds] and my [family:brothers] work for [organisation:Siemens].',
    'My sibling studied at a university and my siblings work for a company.',
  ],
  [
    'en',
    'My [family:mother] is a [occupation:nurse] and speaks [other:Polish].',
    'My parent is a nurse and speaks Polish.',
  ],
  [
    'de',
    'Im Jahr [date:2003] war ich [age:34 Jahre alt], mit [age:neun Jahren] und seit [date:neunzehnhundertachtundachtzig].',
    'Anfang der 2000er war ich 25-34 Jahre alt, als Schulkind und seit Ende der 1980er.',
  ],
  [
    'de',
    'Meine [family:Schwester] war mit meiner [family:Mutter] an der [organisation:Universität Bonn] und im [organisation:Klinikum Nord].',
    'Mein Geschwister war mit meinem Elternteil an einer Universität und in einem Krankenhaus.',
  ],
  [
    'fr',
    'En [date:2003] j’avais [age:trente-quatre ans], depuis [date:1988], à [age:neuf ans].',
    'Au début des années 2000 j’avais 25-34 ans, depuis la fin des années 1980, à l’âge scolaire.',
  ],
  [
    'fr',
    'Ma [family:mère] et ma [family:sœur] vont à l’[organisation:Université de Nantes] et au [organisation:Lycée Hoche].',
    'Mon parent et mon frère ou sœur vont dans une université et dans une école.',
  ],
  [
    'fi',
    'Vuonna [date:2003] olin [age:34-vuotias], ja vuodesta [date:1988] [age:9-vuotiaana].',
    '2000-luvun alussa olin 25-34-vuotias, ja 1980-luvun lopusta kouluikäisenä.',
  ],
  [
    'fi',
    '[family:Siskolleni] ja [family:äitini] kanssa [organisation:Helsingin yliopistossa].',
    'Sisarukselleni ja vanhempani kanssa yliopistossa.',
  ],
  [
    'ru',
    'В [date:2003] году мне было [age:35 лет], а с [date:1988 года] я жил там.',
    'В начале 2000-х мне было 35-44 года, а с конца 1980-х я жил там.',
  ],
  [
    'ru',
    'Моя [family:сестра] с моей [family:мамой] училась в [organisation:Московском университете].',
    'Мой брат или сестра с моим родителем училась в университете.',
  ],
  [
    'de',
    'Er wohnt in [place:Monschau] und zog nach [place:München].',
    'Er wohnt in einer Kleinstadt im Westen von Deutschland und zog in eine Großstadt im Süden von Deutschland.',
  ],
  ['fr', 'Il vient d’[place:Aurillac].', 'Il vient d’une ville moyenne dans le sud de la France.'],
  ['fi', 'Asun [place:Mynämäellä].', 'Asun pikkukaupungissa Suomen länsiosassa.'],
  ['ru', 'Я жил в [place:Ижме].', 'Я жил в небольшом городе на севере России.'],
])('broader words fit their sentence in %s: %s', async (language, source, expected) => {
  expect((await rewritten('interview', language, source)).text).toBe(expected);
});

test.each([
  ['5 months old', 'a baby'],
  ['18 months old', 'a toddler'],
  ['3', 'preschool'],
  ['6', 'preschool'],
  ['7', 'school age'],
  ['11', 'school age'],
  ['12', 'an adolescent'],
  ['17', 'an adolescent'],
  ['18', '18-24'],
  ['25', '25-34'],
  ['44', '35-44'],
  ['ninety-five', '95-104'],
])('the age %s becomes %s', async (age, expected) => {
  expect((await rewritten('interview', 'en', `I was [age:${age}].`)).text).toBe(
    `I was ${expected}.`,
  );
});

test.each([
  ['en', 'twenty oh one', 'early 2000s'],
  ['en', 'the third of May two thousand and eight', 'late 2000s'],
  ['de', 'zweitausendfünfzehn', 'Mitte der 2010er'],
  ['fr', 'mille neuf cent quatre-vingt-dix-huit', 'fin des années 1990'],
  ['fi', 'tuhatyhdeksänsataakahdeksankymmentäkaksi', '1980-luvun alussa'],
  ['ru', 'тысяча девятьсот семьдесят восьмом', 'в конце 1970-х'],
])('a year in %s words is read: %s', async (language, year, expected) => {
  expect((await rewritten('interview', language, `[date:${year}]`)).text).toBe(expected);
});

test('a description does not name a country that is hidden', async () => {
  const source = 'From [place:Monschau] in [place:Germany].';
  const { text } = await rewritten('interview', 'en', source, { keepCountries: false });
  expect(text).toBe('From a small town in a country.');
});

test('changes can be marked', async () => {
  const { text } = await rewritten('interview', 'en', 'We met [Ida=Mary] in [date:2002].', {
    markChanges: true,
  });
  expect(text).toBe(
    'We met {Mary: sensitive data replaced} in the {early 2000s: sensitive data reformulated}.',
  );
});

test.each([
  ['en', 'In [place:Xyzzyton].', /does not know this place/],
  ['en', 'On [date:3 May].', /no broader words/],
  ['ru', 'Мы в [place:Осло].', /case is unclear/],
  ['fi', 'Olin töissä [organisation:Xantuksella].', /guessed its case/],
])('Sotto says where it is unsure in %s: %s', async (language, source, doubt) => {
  expect((await rewritten('interview', language, source)).edits[0].doubt).toMatch(doubt);
});
