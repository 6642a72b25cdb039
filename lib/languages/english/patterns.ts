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
  oneOfEitherCase,
  pattern,
  SURE,
  YEAR,
  type Pattern,
} from '../pattern';

const ONES = oneOf('one two three four five six seven eight nine');
const TEENS = oneOf(
  'ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen',
);
const TENS = oneOf('twenty thirty forty fifty sixty seventy eighty ninety');
const JOIN = '(?:-| )';
const TWO_DIGITS = `(?:${TENS}(?:${JOIN}${ONES})?|${TEENS})`;
const NUMBER = String.raw`(?:\d{1,3}|${TWO_DIGITS}|${ONES})`;
const FIRSTS = oneOf('first second third fourth fifth sixth seventh eighth ninth');
const ORDINAL = `(?:(?:twenty|thirty)${JOIN}${FIRSTS}|${FIRSTS}|tenth|eleventh|twelfth|~teenth|twentieth|thirtieth)`;
const SPOKEN_YEAR = `(?:(?:eighteen|nineteen|twenty)${JOIN}(?:${TWO_DIGITS}|oh?${JOIN}${ONES}|hundred)|two thousand (?:and )?(?:${TWO_DIGITS}|${ONES}))`;
const ANY_YEAR = `(?:${YEAR}|${SPOKEN_YEAR})`;
/** *May* and *March* are verbs too. */
const CLEAR_MONTH = oneOf(
  'january february april june july august september october november december',
);
const MONTH = String.raw`(?:${CLEAR_MONTH}|march|may|${oneOf('jan feb mar apr jun jul aug sep sept oct nov dec')}(?:\.(?= \d))?)`;
const ANY_DAY = `(?:${DAY}(?:st|nd|rd|th)?)`;
const DAYS = `${ANY_DAY}(?:(?:, | and | to | ?[–-] ?)${ANY_DAY}){0,4}`.replaceAll(
  ' ?',
  String.raw`\x20?`,
);
const UNIT = '(?:year|month|week|day)s?';
const OWNER = oneOf("my his her our their your applicant's");
const KIN =
  oneOf(`mother father mum mom dad parent wife husband spouse partner son daughter brother sister
  grandmother grandfather grandma grandpa granny grandson granddaughter aunt auntie uncle niece nephew cousin
  girlfriend boyfriend fiancée? widow twin`);
const JOB =
  oneOf(`teacher nurse doctor surgeon midwife dentist pharmacist lawyer judge professor lecturer engineer
  farmer fisherman baker butcher carpenter plumber electrician mechanic driver pilot soldier police_officer policeman
  priest pastor imam mayor journalist accountant architect cleaner cook chef waiter waitress hairdresser librarian
  social_worker civil_servant manager secretary businessman shopkeeper miner psychologist interpreter`);
const ILLNESS =
  oneOf(String.raw`cancer leuka?emia tumou?r diabetes diabetic epilepsy asthma dementia alzheimer's parkinson's
  multiple_sclerosis schizophreni[ac] bipolar_disorder depression anorexia bulimia autism autistic adhd ptsd hiv hepatitis
  tuberculosis heart_attack miscarriage abortion chemotherapy dialysis alcoholism cerebral_palsy arthritis down_syndrome`);
const STREET = oneOf(
  'Street St Road Rd Avenue Ave Lane Drive Close Crescent Terrace Way Place Square Boulevard Blvd Gardens Court Row Hill',
);
const TITLE = oneOf('Mr Mrs Ms Miss Mx Dr Prof Professor Sir Dame');
const MONEY = oneOf(
  'euros? dollars? pounds? liras? francs? marks? schillings? zlotys? kron[ao]r? kroner roubles?',
);
const NO_NAME =
  oneOf(`interviewer interviewee respondent participant speaker grandma grandpa granny mum
  mummy mom mommy dad daddy auntie u+[hm]+ erm+ m+-?h+m+ h+m+ okay yeah monday
  tuesday wednesday thursday friday saturday sunday`);

export const patterns: Pattern[] = [
  pattern(
    'date',
    SURE.clear,
    'A date',
    anyCase`(?:${DAYS} (?:of )?|${ORDINAL} of )${MONTH}(?:,? ${ANY_YEAR})?`,
  ),
  pattern(
    'date',
    SURE.clear,
    'A date',
    anyCase`${MONTH},? (?:(?:of )?${ANY_YEAR}|(?:the )?${ANY_DAY}(?:,? ${ANY_YEAR})?|(?:the )?${ORDINAL},? ${ANY_YEAR})|${CLEAR_MONTH} (?:the )?${ORDINAL}`,
  ),
  pattern(
    'date',
    SURE.cue,
    'A month',
    anyCase`(?:in|since|until|from|last|next|early|late|during|between|of)(?: |-)(?<it>${CLEAR_MONTH}|march|may)`,
  ),
  pattern(
    'date',
    SURE.likely,
    'A year',
    anyCase`${SPOKEN_YEAR}(?! ${UNIT})|${YEAR}'?s|(?:spring|summer|autumn|fall|winter) (?:of )?${ANY_YEAR}`,
  ),
  pattern('date', SURE.cue, 'A year', anyCase`(?:in|since|of) (?<it>'\d\d)`),
  pattern(
    'date',
    SURE.cue,
    'A length of time',
    anyCase`${NUMBER}(?: and a half)?${JOIN}${UNIT}(?:'?,? (?:and )?${NUMBER} ${UNIT}){0,2}(?!${JOIN}old| of age)`,
  ),
  pattern(
    'age',
    SURE.clear,
    'An age',
    anyCase`${NUMBER}(?: and a half)?${JOIN}${UNIT}(?:${JOIN}olds?| of age)`,
  ),
  pattern(
    'age',
    SURE.likely,
    'An age',
    anyCase`(?:aged?:?|age of|turn(?:ed|s|ing)|(?:i|he|she)(?: was| am| is|'m|'s)(?: only| just| about| now| nearly| almost)?) (?<it>(?!one)${NUMBER})(?!(?:${JOIN}${ONES})?${JOIN}(?:${UNIT}|minutes?|hours?|miles?|feet|foot|percent|per|hundred|thousand|of)(?!\p{L})|\s?%|[.,:]\d)`,
  ),
  pattern(
    'age',
    SURE.likely,
    'An age',
    anyCase`in ${OWNER} (?<it>(?:(?:early|mid|late)${JOIN})?(?:(?:twent|thirt|fort|fift|sixt|sevent|eight|ninet)ies|[2-9]0s))`,
  ),
  pattern(
    'contact',
    SURE.clear,
    'A street address',
    cased`(?!${YEAR})${HOUSE_NUMBER},? ${NAMES} ${STREET}`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A street address',
    anyCase`(?:at|on|to|is) (?<it>${HOUSE_NUMBER} \p{L}{3,20}(?: \p{L}{3,20})? (?:street|road|avenue|lane|crescent|terrace))`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'An e-mail address, spelt out',
    anyCase`\w{2,30}(?: dot \w{1,30}){0,2} at \w{2,30}(?: dot \w{2,30}){0,2} dot (?:com|org|net|edu|uk)`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A number, digit by digit',
    anyCase`(?:(?:${ONES}|oh|zero|double),? ){6,16}(?:${ONES}|oh|zero)`,
  ),
  pattern(
    'identifier',
    SURE.cue,
    'A reference number',
    anyCase`(?<!(?:protocol|law|act|decree|article|rule)\s)(?:nos?\.|number) (?<it>[a-z]{0,3}\d[\d/:-]{0,20}\d)`,
  ),
  pattern(
    'other',
    SURE.cue,
    'A sum of money',
    anyCase`\d[\d,.]{0,20}(?: (?:million|billion))? (?:\p{L}{3,12} )?${MONEY}`,
  ),
  pattern(
    'person',
    SURE.clear,
    'Follows a title',
    cased`${TITLE}\.? (?!President|Speaker|Chairman|Justice)(?<it>(?:${INITIALS} )?${NAME}|${INITIALS})`,
  ),
  pattern(
    'person',
    SURE.cue,
    'Introduced as a name',
    anyCase`(?:my|his|her) (?:first |last |maiden )?name(?: is| was|'s) (?!(?:not|an?|the|on|in|also|still|just|actually|really|very|spel~|so|uh|um)(?!\p{L}))(?<it>\p{L}{2,30})`,
  ),
  pattern(
    'person',
    SURE.clear,
    'Follows a word for kin',
    cased`${oneOfEitherCase('my his her our their')} (?:${KIN}|friend|colleague|neighbou?r|boss),? (?<it>${NAME})`,
  ),
  pattern(
    'family',
    SURE.cue,
    'A relative',
    anyCase`${OWNER} (?<it>(?:(?:older|elder|eldest|oldest|younger|youngest|little|big|late|twin) |ex-|step-?|half-)?${KIN}s?(?:-in-law)?)`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    anyCase`(?:(?:work|train|employ|qualifi)~ as|(?:i|he|she|applicant)(?: am| was| is|'m|'s| became)) an? (?<it>(?:\p{L}{3,20} )?${JOB})`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    anyCase`(?:work(?:s|ed|ing)?|employed|job) as an? (?<it>\p{L}{3,30})`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'An employer or a school',
    cased`(?:(?:work|stud|teach|taught)~ (?:at|for)|employed (?:at|by)|graduated from) (?:the )?(?<it>${NAMES})`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'A school or an institution',
    cased`(?!The |At |In |A )${NAMES} (?:School|College|Academy|University|Hospital|Clinic|Prison|Ltd|Inc|plc)`,
  ),
  pattern(
    'health',
    SURE.cue,
    'A matter of health',
    anyCase`(?<!great\s)(?:(?:breast|lung|skin|prostate|bowel|brain) )?${ILLNESS}`,
  ),
  pattern('health', SURE.cue, 'A diagnosis', anyCase`diagnosed with (?:an? )?(?<it>\p{L}{3,30})`),
  pattern(
    'other',
    SURE.cue,
    'A nationality or an origin',
    cased`(?<it>${NAME}(?<=ish|an|ch|ese|ot|ek|ss|i)) (?:nationals?|nationality|citizens?|citizenship|origin|descent)`,
  ),
  noName(anyCase`${NO_NAME}`),
];
