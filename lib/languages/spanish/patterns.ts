import {
  anyCase,
  cased,
  DAY,
  HOUSE_NUMBER,
  INITIALS,
  NAME,
  noName,
  oneOf,
  oneOfEitherCase,
  type Pattern,
  pattern,
  SURE,
  YEAR,
} from '../pattern';

const ONES = oneOf('un[oa]? dos tres cuatro cinco seis siete ocho nueve');
const TO_THIRTY = `(?:dieci(?:séis|${ONES})|veinti(?:ún|dós|trés|séis|${ONES})|${oneOf('diez once doce trece catorce quince veinte')})`;
const TENS = oneOf('treinta cuarenta cincuenta sesenta setenta ochenta noventa');
const SPOKEN = `(?:${TENS}(?: y ${ONES})?|${TO_THIRTY}|${ONES})`;
const NUMBER = String.raw`(?:\d{1,3}|${SPOKEN})`;
const SPOKEN_YEAR = `(?:mil (?:ocho|nove)cientos(?: ${SPOKEN})?|dos mil ${SPOKEN})`;
const ANY_YEAR = `(?:${YEAR}|${SPOKEN_YEAR})`;
const ANY_DAY = `(?:${DAY}(?:\\.?[º°])?|primero|${SPOKEN})`;
/** *Julio* and *Abril* are names too, so a month alone needs a word before it. */
const MONTH = oneOf(
  'enero febrero marzo abril mayo junio julio agosto sep?tiembre octubre noviembre diciembre',
);
const UNIT = '(?:años?|mes(?:es)?|semanas?|días?)';
const OWNER = '(?:[MmTtSs][iu]s?|[Nn]uestr[oa]s?)';
const KIN =
  oneOf(`madre padre mamá papá mujer marido espos[oa] pareja novi[oa] hij[oa] herman[oa] abuel[oa]
  abuelit[oa] bisabuel[oa] niet[oa] tí[oa] sobrin[oa] prim[oa] cuñad[oa] suegr[oa] yerno nuera
  padrastro madrastra hermanastr[oa] hijastr[oa]`);
const JOB =
  oneOf(`maestr[oa] profesora? enfermer[oa] médic[oa] matrona abogad[oa] jueza? ingenier[oa] agricultora?
  pescadora? panader[oa] carnicer[oa] carpinter[oa] albañil electricista mecánic[oa] conductora? taxista
  piloto soldado policía cura sacerdote alcalde(?:sa)? periodista arquitect[oa] cociner[oa] camarer[oa]
  peluquer[oa] secretari[oa] funcionari[oa] miner[oa] psicólog[oa] intérprete`);
const ILLNESS =
  oneOf(`cáncer leucemia tumor diabetes diabétic[oa] epilepsia asma demencia alzh[eé]imer p[aá]rkinson
  esclerosis_múltiple esquizofrenia trastorno_bipolar depresión anorexia bulimia autismo tdah vih sida
  hepatitis tuberculosis infarto ictus aborto quimioterapia diálisis alcoholismo`);
const PARTICLE = '(?:(?:de(?: la| los| las)?|del) )';
/** *Juan de la Cruz*, *Sánchez del Río* */
const FULL_NAME = `${NAME}(?: ${PARTICLE}?${NAME}){0,4}`;
const TITLE = String.raw`(?:(?:Sra?|Srta|Sres|Sras|Dra?|Dña|Lic|Prof)\.?|${oneOfEitherCase('señora? señorita doña don doctora?')})`;
const STREET = String.raw`(?:${oneOfEitherCase('calle avenida plaza paseo carretera camino ronda travesía')}|Avda?\.|[Cc]/)`;
const INSTITUTION = oneOfEitherCase(
  'colegio escuela instituto liceo universidad facultad hospital clínica prisión cárcel',
);
const MONEY = oneOf('euros? pesos? pesetas? dólar(?:es)? libras? liras? soles bolívares coronas?');
const NO_NAME =
  oneOf(`entrevistadora? entrevistad[oa] informante hablante participante abuel[oa] mamá papá mami papi
  sr sra srta sres e+h+m* m+h*m+ ajá vale bueno pues hola`);
const ID_LETTERS = 'TRWAGMYFPDXBNJZSQVHLCKE';

/** A Spanish DNI or NIE ends in the letter for its number modulo 23. A NIE's X, Y or Z counts as 0, 1 or 2. */
function hasRightLetter(id: string): boolean {
  const digits = id.replace(/^[XYZ]/, (letter) => String('XYZ'.indexOf(letter))).replace(/\D/g, '');
  return ID_LETTERS[Number(digits) % ID_LETTERS.length] === id.at(-1);
}

export const patterns: Pattern[] = [
  pattern(
    'date',
    SURE.clear,
    'A date',
    anyCase`${ANY_DAY}(?:(?:,| y| al?) (?:el )?${ANY_DAY}){0,3} de ${MONTH}(?:,? (?:del? )?(?:año )?${ANY_YEAR})?|(?:${MONTH}|primavera|verano|otoño|invierno) (?:del? )?${ANY_YEAR}`,
  ),
  pattern(
    'date',
    SURE.cue,
    'A month',
    anyCase`(?:en|desde|hasta|(?:mes|principios|mediados|finales) de) (?<it>${MONTH})`,
  ),
  pattern('date', SURE.likely, 'A year', anyCase`${SPOKEN_YEAR}(?! (?:${UNIT}|${MONEY}))`),
  pattern('date', SURE.cue, 'A length of time', anyCase`(?:durante|hace) (?<it>${NUMBER} ${UNIT})`),
  pattern('age', SURE.clear, 'An age', anyCase`${NUMBER} ${UNIT} de edad`),
  pattern(
    'age',
    SURE.likely,
    'An age',
    anyCase`(?:tengo|tienes?|tenías?|cumpl~|edad de|a los)(?: ya| solo| casi| entonces| unos)? (?<it>${NUMBER} años(?: y medio)?)(?! de(?!\p{L}))`,
  ),
  pattern(
    'age',
    SURE.cue,
    'An age',
    anyCase`(?:${KIN}|niñ[oa]|chic[oa]|hombre|joven|,) de (?<it>${NUMBER} años)(?! de(?!\p{L}))`,
  ),
  pattern(
    'contact',
    SURE.clear,
    'A street address',
    cased`${STREET}\s?${PARTICLE}?${FULL_NAME},? (?:(?:n\.?[º°o]\.?|número)\s?)?(?!${YEAR})${HOUSE_NUMBER}(?:,? \d{1,2}\.?[º°ª](?:\x20?[A-H])?)?(?:,? \d{5} ${NAME})?`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A street address',
    anyCase`(?:calle|avenida) ${PARTICLE}?\p{L}{3,30}(?: \p{L}{3,30})? (?:número (?:${HOUSE_NUMBER}|${SPOKEN})|(?!${YEAR})${HOUSE_NUMBER})`,
  ),
  pattern('place', SURE.likely, 'A street', cased`${STREET} ${PARTICLE}?${FULL_NAME}`),
  pattern(
    'contact',
    SURE.likely,
    'A phone number',
    cased`(?<![\d.,]\x20?)[6-9]\d\d(?:\x20\d{3}\x20\d{3}|(?:\x20\d\d){3}|\d{6})(?![.,]?\x20?\d)`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A number, digit by digit',
    anyCase`(?:(?:${ONES}|cero),? ){6,16}(?:${ONES}|cero)`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'An e-mail address, spelt out',
    anyCase`\p{L}{2,30}(?: punto \p{L}{1,30}){0,2} arroba \p{L}{2,30}(?: punto \p{L}{2,30}){1,3}`,
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A Spanish identity number (DNI or NIE)',
    cased`(?:[XYZ]-?\d|\d\d)\.?\d{3}\.?\d{3}-?[A-Z]`,
    (text) => ({ score: hasRightLetter(text) ? SURE.checked : SURE.likely }),
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A Mexican population number (CURP)',
    cased`[A-Z]{4}\d{6}[HMX][A-Z]{5}[A-Z\d]\d`,
  ),
  pattern(
    'identifier',
    SURE.likely,
    'A Chilean identity number (RUT)',
    cased`\d{1,2}\.\d{3}\.\d{3}-[\dKk]`,
  ),
  pattern(
    'identifier',
    SURE.likely,
    'An identity number',
    anyCase`(?:dni|cédula|pasaporte)(?: (?:número|n\.?[º°o]\.?|es))?:? (?<it>[a-z]{0,3}\d[\d.]{4,12}\d)`,
  ),
  pattern(
    'identifier',
    SURE.cue,
    'A reference number',
    anyCase`(?<!(?:protocolo|ley|decreto|artículo)\s)(?:n\.?[º°o]\.?|núm\.|número) (?<it>\d{1,6}\x20?/\x20?\d{2,4})`,
  ),
  pattern(
    'other',
    SURE.cue,
    'A sum of money',
    anyCase`\d[\d,.]{0,20}(?: (?:mil|millones de))? ${MONEY}`,
  ),
  pattern(
    'person',
    SURE.clear,
    'Follows a title',
    cased`${TITLE} (?!President|Jue[zc]|Ministr|Director)(?<it>(?:${INITIALS} )?${NAME}(?: ${NAME}){0,3}|${INITIALS})`,
  ),
  pattern('person', SURE.cue, 'Initials', cased`(?!S\.\x20?[AL]\.)\p{Lu}\.(?:\x20?\p{Lu}\.){1,2}`),
  pattern(
    'person',
    SURE.cue,
    'Introduced as a name',
    anyCase`(?:(?:me|se) llam(?:o|a|aba)|mi nombre es) (?!(?:así|igual|como|pues|eh|también|que|por|l[aoe]s?|el|a)(?!\p{L}))(?<it>\p{L}{2,30})`,
  ),
  pattern(
    'person',
    SURE.clear,
    'Follows a word for kin',
    cased`${OWNER} (?:${KIN}|amig[oa]|compañer[oa]|vecin[oa]|jef[ea]),? (?<it>${NAME})`,
  ),
  pattern(
    'family',
    SURE.cue,
    'A relative',
    anyCase`${OWNER} (?<it>(?:ex-?\x20?)?${KIN}s?(?: (?:mayor|menor|pequeñ[oa]|gemel[oa]))?)`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    anyCase`(?:soy|es|era|fue|fui|trabaj~ (?:como|de))(?: una?)? (?<it>${JOB})`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'An employer or a school',
    cased`(?:[Tt]rabaj~|emplead[oa]|contratad[oa]) (?:para|por) (?<it>${FULL_NAME})`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'A school or an institution',
    cased`${INSTITUTION} ${PARTICLE}?${FULL_NAME}|${FULL_NAME},? S\.\x20?[AL]\.`,
  ),
  pattern(
    'health',
    SURE.cue,
    'A matter of health',
    anyCase`${ILLNESS}(?: de (?:mama|pulmón|piel|próstata|colon))?`,
  ),
  noName(anyCase`${NO_NAME}`),
];
