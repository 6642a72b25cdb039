import { expect, test } from 'vitest';
import { pronounce } from '@/lib/align/io/espeak';
import { NameSearches } from '@/lib/release/check/name-search';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { proposed } from '@/testing/detect';
import { rewritten } from '@/testing/pseudonyms';

test.each([
  [
    'numbered',
    'Pedro e [Isabel], siete u [Olga], y [Ana].',
    'Pedro y Name#1, siete o Name#2, y Name#3.',
  ],
  ['numbered', 'La [Sra. Ana Gil Mora] vino. [Gil] habló.', 'La Name#1 vino. Name#1 habló.'],
  [
    'letters',
    'De [place:Soria] a [place:Lugo]. [place:Teruel] existe, y el [organisation:Banco Sol] no.',
    'Del lugar A al lugar B. El lugar C existe, y la empresa A no.',
  ],
  [
    'interview',
    'Salió del [organisation:Hospital La Paz] y fue al [organisation:Colegio San Luis].',
    'Salió de un hospital y fue a una escuela.',
  ],
  [
    'interview',
    'Nació el [date:3 de mayo de 1988] en [place:Bilbao].',
    'Nació a finales de la década de 1980 en una ciudad grande en el norte de España.',
  ],
  [
    'interview',
    'En [date:mil novecientos ochenta y cuatro], y desde el [date:2001], [date:dos años].',
    'A mediados de la década de 1980, y desde principios de la década de 2000, algún tiempo.',
  ],
  [
    'interview',
    'Nuestra [family:madre], mis [family:hijas] y la casa del [family:marido].',
    'Nuestro progenitor, mis hijos o hijas y la casa de la pareja.',
  ],
  [
    'interview',
    'Tenía [age:ocho años], vino a los [age:15] años y murió con [age:cuarenta y dos años].',
    'Tenía edad escolar, vino en edad adolescente y murió con 35-44 años.',
  ],
])('under %s: %s', async (scheme, source, expected) => {
  expect((await rewritten(scheme, 'es', source)).text).toBe(expected);
});

test('each of two surnames stands for the invented surname', async () => {
  const { text } = await rewritten(
    'interview',
    'es',
    '[Lucía García López], [García], [López], [Lucía]',
  );
  const [given, surname] = text.split(/,? /);
  expect(text).toBe(`${given} ${surname}, ${surname}, ${surname}, ${given}`);
  expect(text).not.toMatch(/Lucía|García|López/);
});

test('the word list tells names from the words that they look like', async () => {
  const text = 'Pedro vino. Bueno, la rosa es de Rosa. Casa no tengo en Málaga. Lozano sí.';
  expect(await proposed(text, { language: 'es' })).toEqual([
    'person: Pedro',
    'person: Rosa',
    'place: Málaga',
    'person: Lozano',
  ]);
});

test('the leak check looks for a surname without its accent, and not for the title', async () => {
  const searches = await NameSearches.create('es', loadAssetFromDisk);
  const forms = await searches.formsOf([{ name: 'Señora Ibáñez', category: 'person' }]);
  const found = await searches.searchFor(forms)('Señora, busque a ibanez.');
  expect(found.map(({ name }) => name)).toEqual(['Ibáñez']);
});

test('speech from the Americas is aligned with a voice from there', { tags: 'slow' }, async () => {
  expect(await pronounce(['cinco'], 'es')).toEqual([expect.stringMatching(/^θ/)]);
  expect(await pronounce(['cinco'], 'es-AR')).toEqual([expect.stringMatching(/^s/)]);
});
