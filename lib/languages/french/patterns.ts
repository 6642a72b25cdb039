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

const NUMBER_WORD =
  oneOf(`une? deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize
  vingts? trente quarante cinquante soixante septante huitante nonante`);
const JOIN = '(?:-| )';
const SPOKEN = `${NUMBER_WORD}(?:${JOIN}(?:et${JOIN})?${NUMBER_WORD}){0,3}`;
const NUMBER = String.raw`(?:\d{1,3}|${SPOKEN})`;
const SPOKEN_YEAR = `(?:(?:mille|mil|dix)${JOIN}(?:huit|neuf)${JOIN}cents?(?:${JOIN}${SPOKEN})?|deux${JOIN}mille${JOIN}(?:et${JOIN})?${SPOKEN})`;
const ANY_YEAR = `(?:${YEAR}|${SPOKEN_YEAR})`;
const MONTH = oneOf(
  'janvier février fevrier mars avril mai juin juillet août aout septembre octobre novembre décembre decembre',
);
const OWNER = oneOfEitherCase('mon ma mes ton ta tes son sa ses notre nos votre leur leurs');
const KIN =
  oneOf(`mère père maman papa parents femme mari épouse époux fils fille frère sœur soeur grand-mère grand-père
  petit-fils petite-fille tante oncle nièce neveu cousine? belle-mère beau-père belle-sœur beau-frère compagne compagnon fiancée?`);
const JOB =
  oneOf(`enseignante? institut(?:eur|rice) professeure? infirmi(?:er|ère) médecin chirurgien(?:ne)? sage-femme dentiste
  pharmacien(?:ne)? avocate? juge ingénieure? agricult(?:eur|rice) pêcheur boulang(?:er|ère) bouch(?:er|ère) menuisier plombier
  électricien mécanicien chauffeur pilote militaire polici(?:er|ère) gendarme prêtre maire journaliste comptable architecte
  cuisini(?:er|ère) serveu(?:r|se) coiffeu(?:r|se) vendeu(?:r|se) secrétaire ouvri(?:er|ère) psychologue psychiatre interprète`);
const ILLNESS =
  oneOf(`cancer(?:_d[ue]_(?:la_)?(?:sein|poumon|prostate|peau))? leucémie tumeur diabète diabétique épilepsie asthme démence
  alzheimer parkinson sclérose_en_plaques schizophrénie dépression anorexie boulimie autisme autiste vih sida hépatite
  tuberculose infarctus avc fausse_couche avortement chimiothérapie dialyse alcoolisme`);
const STREET = oneOfEitherCase(
  'rue avenue boulevard bd place chemin impasse allée quai route cours square',
);
const PARTICLE = "(?:(?:de la|de|du|des) |(?:de l|d)')";
const TITLE = String.raw`(?:MM?\.|Mmes?|Mlle|Me|Dr\.?|${oneOfEitherCase('monsieur madame mademoiselle docteur')})`;
const NO_NAME =
  oneOf(`enquêt(?:eur|rice) intervieweu(?:r|se) locut(?:eur|rice) mamie papi papy maman papa
  tonton euh+ h+u*m+ ouais hein voilà`);

export const patterns: Pattern[] = [
  pattern(
    'date',
    SURE.clear,
    'A date',
    anyCase`(?:(?:${DAY}|1er)(?:,| et| au) ){0,3}(?:${DAY}|1er|premier|(?!une? )${SPOKEN}) ${MONTH}(?: ${ANY_YEAR})?|(?:${MONTH}|printemps|automne|hiver) ${ANY_YEAR}`,
  ),
  pattern(
    'date',
    SURE.cue,
    'A month',
    anyCase`(?:en |depuis |fin |début |mi-|mois de |mois d')(?<it>${MONTH})`,
  ),
  pattern('date', SURE.likely, 'A year', anyCase`${SPOKEN_YEAR}`),
  pattern(
    'age',
    SURE.clear,
    'An age',
    anyCase`(?:âgée?s? de|âge de|j'ai|avais|avait|(?:il|elle|qui) a|as|avez|aura|aurai|à)(?: eu| déjà| alors| presque| maintenant)? (?<it>${NUMBER} ans(?: et demi)?)`,
  ),
  pattern(
    'age',
    SURE.cue,
    'An age',
    anyCase`(?:,|\(|(?:${KIN}|enfant|garçon|homme) de)\s?(?<it>${NUMBER} ans)`,
  ),
  pattern(
    'contact',
    SURE.clear,
    'A street address',
    cased`(?!${YEAR})${HOUSE_NUMBER}(?: (?:bis|ter))?,? ${STREET} ${PARTICLE}?${NAMES}(?:,? \d{5} ${NAME})?`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A street address',
    anyCase`(?:${HOUSE_NUMBER}|(?!une? )${SPOKEN}),? (?:rue|avenue|boulevard|impasse) ${PARTICLE}?\p{L}[\p{L}-]{2,30}`,
  ),
  pattern(
    'person',
    SURE.clear,
    'Follows a title',
    cased`${TITLE} (?!Le |La |Président)(?<it>(?:${INITIALS} )?${NAME}|${INITIALS})`,
  ),
  pattern(
    'person',
    SURE.cue,
    'Introduced as a name',
    anyCase`(?:je m'appelle|mon (?:pré)?nom (?:est|c'est)) (?!(?:pas|euh|donc|aussi|l[ea])(?!\p{L}))(?<it>\p{L}{2,30})`,
  ),
  pattern(
    'person',
    SURE.clear,
    'Follows a word for kin',
    cased`${OWNER} (?:${KIN}|amie?|collègue|voisine?),? (?<it>${NAME})`,
  ),
  pattern(
    'family',
    SURE.cue,
    'A relative',
    anyCase`${OWNER} (?<it>(?:(?:petite?|grande?)s? |ex-|demi-)?${KIN}s?)`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    anyCase`(?:suis|est|étais|était|été|devenue?|comme|tant que) (?<it>${JOB})`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    anyCase`travaill~ (?:comme|en tant que) (?!une? |ça|cela)(?<it>\p{L}{4,30})`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'An employer or a school',
    cased`(?:travaill~|employée?|embauchée?) chez (?<it>${NAMES})`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'A school or an institution',
    cased`${oneOfEitherCase('école collège lycée université hôpital clinique')} ${PARTICLE}?${NAMES}`,
  ),
  pattern('health', SURE.cue, 'A matter of health', anyCase`${ILLNESS}`),
  noName(anyCase`${NO_NAME}`),
];
