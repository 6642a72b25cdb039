import {
  anyCase,
  cased,
  DAY,
  HOUSE_NUMBER,
  INITIALS,
  NAME,
  NAMES,
  noName,
  oneOf,
  pattern,
  SURE,
  YEAR,
  type Pattern,
} from '../pattern';

const ONES = oneOf('eins? zwei drei vier fünf sechs sieben acht neun');
const TENS = oneOf('zwanzig drei(?:ß|ss)ig vierzig fünfzig sechzig siebzig achtzig neunzig');
const SPOKEN = `(?:(?:${ONES}und)?${TENS}|(?:drei|vier|fünf|sech|sieb|acht|neun)?zehn|elf|zwölf|${ONES})`;
const NUMBER = String.raw`(?:\d{1,3}|${SPOKEN})`;
const ORDINAL = `(?:erst|dritt|siebt|acht|${SPOKEN}s?t)e[mnrs]?`;
const SPOKEN_YEAR = `(?:(?:acht|neun)zehn(?: )?hundert(?:(?: )?${SPOKEN})?|(?:zweitausend(?:und)?|neunzehn)(?: )?${SPOKEN})`;
const ANY_YEAR = `(?:${YEAR}|${SPOKEN_YEAR})`;
const MONTH = oneOf(
  'januar jänner februar märz april mai juni juli august september oktober november dezember',
);
const SHORT_MONTH = String.raw`${oneOf('jan feb febr apr aug sep sept okt nov dez')}\.`;
const OWNER = '(?:[MmDdSs]ein|[Ii]hr|[Uu]nser)(?:e[mnrs]?)?';
const KIN =
  oneOf(`Mutter Vater Mama Papa Eltern Frau Mann Ehefrau Ehemann Sohn Söhne Tochter Töchter Bruder Brüder
  Schwester Oma Opa Großmutter Großvater Enkel Enkelin Tante Onkel Nichte Neffe Cousin Cousine Schwager Schwägerin
  Schwieger~ Stief~ Partner Partnerin Verlobte`);
const JOB =
  oneOf(`lehrer ärzt arzt pfleger krankenschwester hebamme anwalt anwält richter professor ingenieur bauer landwirt
  bäcker metzger tischler schreiner elektriker mechaniker fahrer pilot soldat polizist pfarrer bürgermeister journalist
  architekt koch köch kellner friseur erzieher verkäufer sekretär sozialarbeiter psycholog dolmetscher`);
const ILLNESS =
  oneOf(`~krebs leukämie ~tumor diabetes epilepsie asthma demenz alzheimer parkinson multiple_sklerose schizophrenie
  depression(?:en)? magersucht bulimie autismus adhs hiv aids hepatitis tuberkulose herzinfarkt schlaganfall fehlgeburt
  abtreibung chemotherapie dialyse alkoholiker(?:in)? burn-?out`);
const STREET = String.raw`(?:stra(?:ß|ss)e|str\.|weg|gasse|platz|allee|damm|ring|ufer)`;
const NO_NAME =
  oneOf(`interviewer(?:in)? befragter? sprecher(?:in)? oma opa omi opi mama papa mutti vati
  ä+h+m* m+h+m* h+m+ naja tja okay tschüss hallo`);

export const patterns: Pattern[] = [
  pattern(
    'date',
    SURE.clear,
    'A date',
    anyCase`(?:(?:${DAY}\.? (?:bis|und) )?${DAY}\.?\s?|${ORDINAL} )(?:${MONTH}|${SHORT_MONTH})(?: ${ANY_YEAR})?|(?:${MONTH}|${SHORT_MONTH}|frühjahr|frühling|sommer|herbst|winter) ${ANY_YEAR}`,
  ),
  pattern(
    'date',
    SURE.likely,
    'A date',
    anyCase`(?:am|vom|zum|den) (?<it>${DAY}\.(?:1[0-2]|0?[1-9])\.|${ORDINAL} ${ORDINAL} ${ANY_YEAR})`,
  ),
  pattern(
    'date',
    SURE.cue,
    'A month',
    anyCase`(?:im|seit|bis|ab|anfang|mitte|ende|letzten|nächsten) (?<it>${MONTH})`,
  ),
  pattern('date', SURE.likely, 'A year', anyCase`${SPOKEN_YEAR}|${YEAR}er`),
  pattern(
    'age',
    SURE.clear,
    'An age',
    anyCase`${NUMBER} (?:jahre?|monate?) alt|${NUMBER}-?jährig~`,
  ),
  pattern('age', SURE.likely, 'An age', anyCase`(?:alter von|mit) (?<it>${NUMBER} jahren)`),
  pattern(
    'age',
    SURE.likely,
    'An age',
    anyCase`(?:(?:ich|er|sie) (?:bin|war|ist|wurde|wird|werde)|(?:bin|war) ich)(?: jetzt| erst| schon| damals| gerade)? (?<it>(?!ein)${NUMBER})(?=[.,!?](?!\d)|\s*\n| (?:und|geworden))`,
  ),
  pattern('age', SURE.likely, 'An age', anyCase`als (?:ich|er|sie) (?<it>${NUMBER}) war`),
  pattern(
    'contact',
    SURE.clear,
    'A street address',
    cased`(?:\p{Lu}[\p{L}-]{2,40}${STREET}|${NAME}(?:er |-)(?:Stra(?:ß|ss)e|Str\.|Weg|Platz|Allee|Gasse)) (?!${YEAR})${HOUSE_NUMBER}(?:,? \d{4,5} ${NAME})?`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A street address',
    anyCase`\p{L}{3,30}(?:stra(?:ß|ss)e|gasse|allee) (?!ein|${YEAR})(?:${HOUSE_NUMBER}|${SPOKEN})`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A number, digit by digit',
    anyCase`(?:(?:${ONES}|null|zwo),? ){6,16}(?:${ONES}|null|zwo)`,
  ),
  pattern(
    'person',
    SURE.likely,
    'Follows a title',
    cased`(?<!(?:[Ee]ine|[Dd]ie|[Dd]er|[Ii]hre)r?\s)(?:Herrn?|Frau|Dr\.|Prof\.)(?: (?:Dr\.|Prof\.|Doktor|Professor))* (?!Doktor|Professor|Dr\.|Prof\.|Präsident)(?<it>(?:${INITIALS} )?${NAME}|${INITIALS})`,
  ),
  pattern(
    'person',
    SURE.cue,
    'Introduced as a name',
    anyCase`(?:ich hei(?:ß|ss)e|mein name ist) (?!(?:nicht|auch|ja|also|ähm?|eigentlich|sie|euch|dich|d(?:er|ie|as))(?!\p{L}))(?<it>\p{L}{2,30})`,
  ),
  pattern(
    'person',
    SURE.hint,
    'Follows a word for kin',
    cased`${OWNER} (?:${KIN}|Freund|Freundin|Kollege|Kollegin|Nachbar|Nachbarin),? (?<it>${NAME})`,
  ),
  pattern(
    'family',
    SURE.cue,
    'A relative',
    anyCase`${OWNER} (?<it>(?:(?:älte|jünge|jüngs|klein|groß)~ |ex-?)?${KIN}(?:s|n|es)?)`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    anyCase`(?:als|bin|war|ist|wurde|beruf|gelernter?) (?<it>~${JOB}(?:in|e)?)`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    cased`(?:arbeite~|tätig|Ausbildung) (?:\p{Ll}{2,10} )?als (?<it>${NAME})`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'An employer or a school',
    cased`(?:arbeite~|angestellt|Lehre|Ausbildung) (?:\p{Ll}{2,10} )?bei (?<it>${NAME})`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'A school or an institution',
    cased`${NAME}-(?:~[Ss]chule|Gymnasium|Universität|Klinik|Krankenhaus)|(?!Die |Der )${NAMES} (?:GmbH|AG|KG)`,
  ),
  pattern('health', SURE.cue, 'A matter of health', anyCase`${ILLNESS}`),
  noName(anyCase`${NO_NAME}`),
];
