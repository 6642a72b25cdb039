import { expect, test } from 'vitest';
import { rewritten } from '@/testing/pseudonyms';

test.each([
  [
    'en',
    "[Ida] sued [organisation:Acme Ltd] in [place:Leeds]. [place:York] is where [Tom's] son lives.",
    "A sued company A in place A. Place B is where B's son lives.",
  ],
  [
    'de',
    '[Ida] klagte in [place:Ulm] gegen die [organisation:Acme GmbH] und beim [organisation:Bauhof].',
    'A klagte in Ort A gegen die Firma A und bei der Firma B.',
  ],
  [
    'fr',
    '[Anne] vit à [place:Lyon], loin d’[place:Arles], et travaille pour [organisation:Renault].',
    'A vit au lieu A, loin du lieu B, et travaille pour la société A.',
  ],
  [
    'fi',
    '[Virtaselle] myönnettiin lupa [place:Mynämäellä]. [Virtasen] talo on [place:Helsingissä].',
    'A:lle myönnettiin lupa paikalla A. A:n talo on paikassa B.',
  ],
  [
    'fi',
    '[Virtanen] näki [Korhosta], puhui [Korhoselle] ja luotti [Korhoseen]. [Korhosella] on [Virtasellakin].',
    'A näki B:tä, puhui B:lle ja luotti B:hen. B:llä on A:llakin.',
  ],
  [
    'fi',
    '[Matti] ja [Kalle] tapasivat [Ullan]. [Matilla] oli [Kallen] kirja, [Maria] ja [Mattia] odotti.',
    'A ja B tapasivat C:n. A:lla oli B:n kirja, D ja A:ta odotti.',
  ],
  [
    'fi',
    '[Liisalleni] ja [Pekallensa] sekä [Virtasellaan] ja [Liisani].',
    'A:lleni ja B:llensä sekä C:llään ja A:ni.',
  ],
  [
    'fi',
    '[organisation:Nokia Oyj]:lle ja [organisation:Fortumin] johtajalle [place:Turkuun] ja [place:Tampereelta].',
    'Yritykselle A ja yrityksen B johtajalle paikkaan A ja paikalta B.',
  ],
  [
    'ru',
    '[Иванов] живёт в [place:Ухте] и работает в [organisation:Газпроме], рядом с [place:Ижмой].',
    'A живёт в месте A и работает в компании A, рядом с местом B.',
  ],
  [
    'fi',
    '[Eskolasta], [Virtasta], [Annasta] ja [Heikkistä] [date:3.5.1980]',
    'A:sta, B:tä, C:stä ja D:tä ajankohtana A',
  ],
  ['de', 'Am [date:3. Mai] kam die Firma [organisation:Acme].', 'Am Datum A kam die Firma A.'],
])('a letter fits its sentence in %s: %s', async (language, source, expected) => {
  expect((await rewritten('letters', language, source)).text).toBe(expected);
});

test('after Z comes AA', async () => {
  const names = Array.from({ length: 28 }, (_, at) => `[Roe${at}]`);
  expect((await rewritten('letters', 'en', names.join(', '))).text).toMatch(/Y, Z, AA, AB$/);
});
