import fs from 'node:fs';
import { TAG } from '@/lib/detect/lexicon/tags';
import { listedWords } from '@/lib/text/words';
import {
  fakerNames,
  fakerPerson,
  linesOf,
  packageFile,
  requirePackage,
  webWords,
  zxcvbn,
} from '../lexicons/sources';
import { isCapitalisedWord, WordList } from '../lexicons/word-list';
import type { ListRecipe } from './recipe';

type Speller = (affixes: Buffer, words: Buffer) => { correct(word: string): boolean };

const HOME = 'ES MX AR CO PE VE CL EC GT CU BO DO HN PY SV NI CR PA UY PR';
const DICTIONARY = packageFile('dictionary-es/index');
/** Everyday names that the dictionary has as words, in senses far rarer than the name. */
const ONLY_NAMES = new Set(
  listedWords(`francisco juan luis pedro jorge diego enrique santiago mateo mariano rodrigo izan esteban
    bruno bernardo benito alonso pascual jacinto camilo patricio lucio orlando nacho alejo maría carmen
    ana antonia juana francisca teresa catalina manuela paca paco pepe pepa lola garcía martín gil
    romero navarro serrano castro ortega medina garrido lozano cano prieto herrera cabrera vega carrasco
    vargas hidalgo montero arias soto crespo parra moya rivera gallardo soler aguilar molina`),
);

function withoutAccents(word: string): string {
  return word.toLowerCase().normalize('NFD').replaceAll('\u0301', '').normalize();
}

function wordList(): WordList {
  const list = new WordList();
  list.addBasics('es', new RegExp(`^(${HOME.replaceAll(' ', '|')})$`));
  list.addWellKnownSurnames('es');
  const mexican = fakerNames(/^es_MX$/);
  list.addWords([...zxcvbn('es', 'firstnames'), ...mexican.given], TAG.given);
  list.addWords(mexican.surnames, TAG.surname);

  // zxcvbn's names have no accents, so their true spellings are looked for among the web's words.
  const web = webWords('spa');
  for (const [file, tag] of [
    ['firstnames', TAG.given],
    ['lastnames', TAG.surname],
  ] as const) {
    const names = new Set(zxcvbn('es', file));
    list.addWords(
      web.filter((word) => isCapitalisedWord(word) && names.has(withoutAccents(word))),
      tag,
    );
  }
  list.addWebWords('spa');
  list.add(
    ['Inglaterra', 'Escocia', 'Gales', 'Holanda', 'Gran Bretaña', 'Cataluña', 'Euskadi'],
    TAG.city,
  );

  // The dictionary has rules for inflection, not forms. So it is asked about the forms that people use.
  const speller = requirePackage<Speller>('nspell')(
    fs.readFileSync(`${DICTIONARY}.aff`),
    fs.readFileSync(`${DICTIONARY}.dic`),
  );
  const listed = linesOf(`${DICTIONARY}.dic`).map((line) => line.split('/')[0]!);
  const forms = [...list.entries.keys(), ...listed.filter((word) => !isCapitalisedWord(word))];
  list.addWords(
    forms.filter((form) => !ONLY_NAMES.has(form) && speller.correct(form)),
    TAG.common,
  );
  list.add(listed.filter(isCapitalisedWord), TAG.proper);
  return list;
}

export const spanish: ListRecipe = {
  wordList,
  usualNames: {
    female: `María Carmen Isabel Pilar Teresa Cristina Marta Lucía Raquel Beatriz Silvia Mónica Nuria
      Rocío Yolanda Sonia Irene Alicia Lorena Noelia Verónica Susana Natalia Begoña Inés Sofía Ángela
      Montserrat Josefa Antonia Manuela Juana Francisca Carolina Daniela Ximena Guadalupe Adriana`,
    male: `Antonio Manuel José Francisco Juan Javier Carlos Miguel Rafael Pablo Pedro Sergio Fernando
      Jorge Alberto Álvaro Diego Raúl Enrique Ramón Vicente Andrés Joaquín Santiago Eduardo Ignacio
      Alfonso Jaime Gonzalo Guillermo Emilio Felipe Ricardo Rubén Esteban Rodrigo Héctor Agustín`,
    surname: `García Rodríguez González Fernández López Martínez Sánchez Pérez Gómez Jiménez Hernández
      Ruiz Díaz Muñoz Álvarez Gutiérrez Navarro Domínguez Vázquez Ramírez Molina Suárez Ortega Ortiz
      Núñez Medina Méndez Márquez Cabrera Aguilar Benítez Vargas Carmona Ibáñez Mendoza Salazar`,
  },
  names() {
    const [spain, mexico] = [fakerPerson('es'), fakerPerson('es_MX')];
    return {
      female: [...spain.female, ...mexico.female],
      male: [...spain.male, ...mexico.male],
      surname: [...spain.surname, ...mexico.surname],
    };
  },
  home: HOME,
  countryNames: { US: ['EE. UU.', 'EEUU'], GB: ['Gran Bretaña', 'Inglaterra'], NL: ['Holanda'] },
  // The name of a language is the masculine of its nationality: *ruso*, *inglés*, *alemán*, *español*.
  nationalities(languages) {
    const masculine = [
      ...languages,
      ...listedWords(`mexicano argentino colombiano peruano venezolano chileno ecuatoriano guatemalteco
        cubano boliviano dominicano hondureño paraguayo salvadoreño panameño uruguayo puertorriqueño
        brasileño británico austriaco suizo argelino sirio indio finlandés senegalés europeo africano`),
    ];
    const stems = masculine.map((word) =>
      word.replace(/o$/, '').replace(/[áé](?=[ns]$)/, withoutAccents),
    );
    return `${masculine.join('|')}|(?:${stems.join('|')})(?:os|as?|es)|
      (?:estadounidense|canadiense|nicaragüense|costarricense|belga)s?|(?:marroqu|iran|iraqu|israel)í(?:es)?`;
  },
};
