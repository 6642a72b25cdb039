import {
  anyCase,
  cased,
  DAY,
  HOUSE_NUMBER,
  NAME,
  noName,
  oneOf,
  pattern,
  SURE,
  YEAR,
  type Pattern,
} from '../pattern';

const ONES = oneOf('yksi? kaksi? kolme neljä viisi? kuusi? seitsemän? kahdeksan? yhdeksän?');
const SPOKEN = `(?:${ONES}(?:kymmentä|kyt)(?:(?: )?${ONES})?|${ONES}toista|kymmenen|${ONES})`;
const NUMBER = String.raw`(?:\d{1,3}|${SPOKEN})`;
const ORDINAL = `${oneOf('ensimmäi toi kolma neljä viide kuude seitsemä kahdeksa yhdeksä kymmene yhde kahde')}~`;
const SPOKEN_YEAR = `(?:tuhat(?: )?(?:kahdeksan|yhdeksän)sataa(?:(?: )?${SPOKEN})?|kaksi?(?: )?tuhatta(?: )?${SPOKEN})`;
const ANY_YEAR = `(?:${YEAR}|${SPOKEN_YEAR})`;
const MONTH = `${oneOf('tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu')}kuu~`;
const KIN =
  oneOf(`äi[td]i isä vaimo mie[sh]e? puoliso poika poja tyttäre? tytär vel[ij]e? sisko sisare? mummo mummi ukki vaari
  isoäi[td]i isoisä tä[td]i se[td]ä eno serkku anoppi appi`);
const JOB =
  oneOf(`opettaja hoitaja lääkäri kätilö asianajaja tuomari professori insinööri viljelijä kalastaja leipuri
  asentaja kuljettaja lentäjä poliisi pappi pappina johtaja toimittaja kirjanpitäjä arkkitehti siivooja kokki
  tarjoilija kampaaja myyjä sihteeri työntekijä psykologi tulkki yrittäjä tutkija`);
const ILLNESS =
  oneOf(`~syö[pv]ä(?:ä|än|n|ssä|stä)? leukemia~ diabete~ epilepsia~ astma~ dementia~ alzheimer~ parkinson~ ms-tau~ skitsofreni~
  masennu[sk]~ anoreksi~ bulimi~ autismi~ adhd hiv hepatiit~ tuberkuloosi~ ~infarkti~ keskenmeno~ abort~ dialyysi~ alkoholis[mt]~`);
const STREET = oneOf('katu tie kuja polku väylä rinne ranta kaari aukio tori raitti');
const NO_NAME =
  oneOf(`haastattelija haastateltava puhuja mummo mummi ukki vaari iskä joo juu tota niinku
  m+h*m+ öö+ okei`);

export const patterns: Pattern[] = [
  pattern(
    'date',
    SURE.clear,
    'A date',
    anyCase`(?:${DAY}\.?|${ORDINAL}(?: ${ORDINAL})?(?= (?:päiv|\p{L}+kuuta)))(?: päivä~)? ${MONTH}(?: (?:vuonna )?${ANY_YEAR})?|${MONTH} (?:${DAY}\.(?: päivä~)?(?: ${ANY_YEAR})?|(?:vuonna )?${ANY_YEAR})`,
  ),
  pattern('date', SURE.likely, 'A date', cased`(?<![\d.])${DAY}\.(?:1[0-2]|0?[1-9])\.`),
  pattern('date', SURE.cue, 'A month', anyCase`${MONTH}`),
  pattern('date', SURE.likely, 'A year', anyCase`${SPOKEN_YEAR}|(?:${YEAR}|\d0)-lu[kv]u~`),
  pattern('date', SURE.likely, 'A year', anyCase`vuonna (?<it>-?\d\d|${SPOKEN})`),
  pattern(
    'age',
    SURE.clear,
    'An age',
    anyCase`${NUMBER}(?:-| )?(?:vuotia~|vuotis~|v\.)|(?:${NUMBER}|\p{L}{4,30}(?:en|än|an|toista)) (?:vuotta vanha~|(?:vuoden|kuukauden) (?:ikäi~|iässä|vanha~))|\p{L}{3,30}(?:vuotia|kymppi[ns])~`,
  ),
  pattern(
    'age',
    SURE.cue,
    'An age',
    anyCase`(?:olen|olin|oon|täytin|täytän|täytti|täyttää) (?<it>(?!yks)${NUMBER})(?=[.,!?](?!\d)|\s*\n| vuotta[.,])`,
  ),
  pattern(
    'contact',
    SURE.clear,
    'A street address',
    cased`(?:\p{Lu}[\p{L}-]{2,40}${STREET}|\p{Lu}\p{L}{2,30}n (?:katu|tie)) (?!${YEAR})${HOUSE_NUMBER}(?: [A-Z](?: \d{1,3})?)?(?:,? \d{5} ${NAME})?`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A street address',
    anyCase`\p{L}{3,30}(?:katu|ntie|kuja) (?!${YEAR})(?:${HOUSE_NUMBER}|${SPOKEN})`,
  ),
  pattern(
    'place',
    SURE.likely,
    'A street',
    cased`\p{Lu}\p{L}{2,30}(?:ka[td]u|ntie|nkuja)(?:lla|llä|lle|lta|ltä|n)?`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A number, digit by digit',
    anyCase`(?:(?:${ONES}|nolla),? ){6,16}(?:${ONES}|nolla)`,
  ),
  pattern(
    'person',
    SURE.likely,
    'Follows a title',
    cased`(?:[Hh]erra|[Rr]ouva|[Nn]eiti|[Tt]ohtori) (?<it>${NAME})`,
  ),
  pattern(
    'person',
    SURE.cue,
    'Introduced as a name',
    anyCase`(?:nimeni|(?:mun|minun) nimi) on (?!(?:siis|niinku|tota|ollut|se|myös)(?!\p{L}))(?<it>\p{L}{2,30})`,
  ),
  pattern(
    'person',
    SURE.clear,
    'Follows a word for kin',
    cased`(?:${KIN}|ystävä|kaveri|naapuri)(?:ni|nsa|nsä|mme) (?<it>${NAME})`,
  ),
  pattern(
    'family',
    SURE.cue,
    'A relative',
    anyCase`(?:iso|pikku|ex-)?${KIN}(?:ll[aäe]|lt[aä]|st[aä]|[aä])?(?:ni|nsa|nsä|mme)`,
  ),
  pattern(
    'family',
    SURE.cue,
    'A relative',
    anyCase`(?:mun|minun|sun|hänen|meidän) (?<it>(?:iso|pikku)?${KIN}(?:n|ll[aäe])?)`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    anyCase`(?:olen|olin|oon|ammatiltani|ammatiltaan|työskentel~|toimi[ni]?|töissä) (?<it>~${JOB}(?:na|nä)?)`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'An employer or a school',
    cased`(?:töissä|työskentel~|opiskel~) (?<it>${NAME}(?<=ll[aä]))`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'A school or an institution',
    cased`(?<=\p{Ll},?\s)${NAME}(?<=n) ~(?:koulu|lukio|yliopisto|sairaala|päiväko[td]i)(?:ss[aä]|st[aä]|ll[ae]|un|on|an|n)?|${NAME} (?:Oyj?|Ab|Ky|ry)(?::\p{L}{1,4})?`,
  ),
  pattern('health', SURE.cue, 'A matter of health', anyCase`(?!syövä[nt]?\s)${ILLNESS}`),
  noName(anyCase`${NO_NAME}`),
];
