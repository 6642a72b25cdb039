import {
  anyCase,
  cased,
  DAY,
  HOUSE_NUMBER,
  NAME,
  noName,
  oneOf,
  oneOfEitherCase,
  pattern,
  SURE,
  YEAR,
  type Pattern,
} from '../pattern';

const ONES = oneOf(
  'один одного два двух три тр[её]х четыре четыр[её]х пят[ьи] шест[ьи] сем[ьи] восемь восьми девят[ьи]',
);
const TENS = oneOf(
  'двадцат[ьи] тридцат[ьи] сорока? пятьдесят шестьдесят семьдесят восемьдесят (?:пят|шест|сем|восьм)идесяти девяност[оа]',
);
const SPOKEN = `(?:${TENS}(?: ${ONES})?|~надцат[ьи]|десят[ьи]|${ONES})`;
const NUMBER = String.raw`(?:\d{1,3}|${SPOKEN})`;
const ORDINAL_STEM = oneOf(
  'перв втор треть? четв[её]рт пят шест седьм восьм девят ~десят ~дцат сороков девяност двухтысячн',
);
const ORDINAL = `(?:${TENS} )?${ORDINAL_STEM}(?:ого|его|ое|ом|ем|ый|ой|ий|ому|е|ых|ые)`;
const SPOKEN_YEAR = `(?:(?:одна )?тысяча (?:восемь|девять)сот |две тысячи )${ORDINAL}`;
const YEAR_WORD = String.raw`(?:год(?:а|у|ом|ах|ов|ы)?|гг?\.?)`;
const ANY_YEAR = String.raw`(?:${YEAR}(?:-?(?:го|м|й|х|е))?|${SPOKEN_YEAR})(?:\s?${YEAR_WORD})?`;
const MONTH = `(?:${oneOf('январ феврал апрел июн июл сентябр октябр ноябр декабр')}[ьяею]|(?:март|август)[аеу]?|ма[йяе])`;
const OWNER = oneOfEitherCase(
  'мо[йяюие] мое[йм] моего моему моим наш[аиу]? наше[йм] нашего его е[её] их у_меня',
);
const KIN = `(?:мать|дочь|отец|${oneOf(`матер отц мам пап жен муж сын дочер дочк брат сестр бабушк дедушк дед внук внучк т[её]т дяд
  племянник племянниц свекров т[её]щ зят невестк`)}(?:[аяыиуюеь]|о[йм]|е[йм])?)`;
const JOB =
  oneOf(`учител преподавател врач медсестр фельдшер акушерк юрист адвокат судь профессор инженер фермер рыбак оленевод
  доярк пекар плотник слесар электрик механик водител тракторист л[её]тчик полицейск священник директор журналист бухгалтер
  архитектор повар официант парикмахер продав секретар воспитател психолог переводчик шахт[её]р библиотекар`);
const ILLNESS =
  oneOf(`рак(?:ом|а)?_(?:груди|л[её]гких|желудка|крови|кожи) онкологи~ лейкеми~ лейкоз~ опухол~ диабет~ эпилепси~ астм~ деменци~
  шизофрени~ депресси~ анорекси~ аутизм~ вич спид(?:ом|а)? гепатит~ туберкул[её]з~ инфаркт~ инсульт~ выкидыш~ аборт~ химиотерапи~ алкоголизм~`);
const STREET = String.raw`(?:${oneOfEitherCase('улиц[аеыу] проспект[ае]? переул(?:ок|к[ае]) бульвар[ае]? набережн(?:ая|ой) шоссе')} |(?:ул|пр|пер|просп)\.\s?)`;
const HOUSE = String.raw`,? (?:дом |д\.\s?)?(?!${YEAR})${HOUSE_NUMBER}(?:,? (?:квартира |корпус |(?:кв|корп)\.\s?)\d{1,4}){0,2}`;
const NO_NAME = oneOf(
  `интервьюер респондент информант собиратель господи боже угу ага ээ+ м+-?м+ ой`,
);

export const patterns: Pattern[] = [
  pattern(
    'date',
    SURE.clear,
    'A date',
    anyCase`(?:${DAY}(?:-?(?:го|е))?|${ORDINAL}) ${MONTH}(?: (?:${ANY_YEAR}|${ORDINAL} ${YEAR_WORD}))?|${MONTH} ${ANY_YEAR}`,
  ),
  pattern('date', SURE.cue, 'A month', anyCase`(?:в|с|до|начале|середине|конце) (?<it>${MONTH})`),
  pattern(
    'date',
    SURE.likely,
    'A year',
    anyCase`${ANY_YEAR}|(?:\d\d-?(?:го|м|х|е)|(?!перв|втор)${ORDINAL}) ${YEAR_WORD}`,
  ),
  pattern(
    'age',
    SURE.clear,
    'An age',
    anyCase`(?:мне|ему|ей|тебе|вам|возрасте|исполни~|${KIN})(?: (?:было|будет|уже|сейчас|тогда|всего)){0,3} (?<it>${NUMBER} (?:лет|года?))`,
  ),
  pattern(
    'age',
    SURE.likely,
    'An age',
    anyCase`\d{1,3}-?(?:ти-?)?летн~|~(?:ти|[её]х|ух|ми|ка)летн~`,
  ),
  pattern('age', SURE.likely, 'An age', anyCase`в (?<it>${NUMBER} (?:лет|года))`),
  pattern(
    'age',
    SURE.cue,
    'An age',
    anyCase`(?:мне|ему|ей)(?: (?:было|уже|сейчас))? (?<it>${NUMBER})(?=[.,!?](?!\d)|\s*\n)`,
  ),
  pattern(
    'contact',
    SURE.clear,
    'A street address',
    cased`(?:${STREET}${NAME}(?: ${NAME})?|${NAME}(?<=ая|ой|ий|ом) (?:улиц[аеы]|проспекте?))${HOUSE}`,
  ),
  pattern(
    'contact',
    SURE.likely,
    'A street address',
    anyCase`${STREET}\p{L}{3,30},? дом ${NUMBER}`,
  ),
  pattern(
    'place',
    SURE.likely,
    'Follows a word for a place',
    cased`(?:${STREET}|(?:деревн[яеию]|сел[оеа]|пос[её]л(?:ок|к[ае])) |(?:дер|пос)\.\s?)(?<it>${NAME})`,
  ),
  pattern(
    'identifier',
    SURE.clear,
    'A document’s number',
    anyCase`(?:паспорт~|инн|снилс|огрн)(?: серии)?:? (?:№\s?)?(?<it>\d[\d\x20-]{7,16}\d)`,
  ),
  pattern(
    'person',
    SURE.clear,
    'A name with a patronymic',
    cased`${NAME} \p{Lu}\p{Ll}{1,20}(?:[ое]вич(?:[ауе]|ем)?|(?:[ое]вн|ичн)(?:[аыеу]|ой))`,
  ),
  pattern(
    'person',
    SURE.cue,
    'Introduced as a name',
    anyCase`(?:меня|его|е[её]) (?:зовут|звали) (?!(?:не|на|так|все|ну|вот|тоже|по)(?!\p{L}))(?<it>\p{L}{2,30})`,
  ),
  pattern(
    'person',
    SURE.clear,
    'Follows a word for kin',
    cased`${OWNER} (?:${KIN}|друг|подруга|сосед|соседка),? (?<it>${NAME})`,
  ),
  pattern(
    'family',
    SURE.cue,
    'A relative',
    anyCase`${OWNER} (?<it>(?:(?:старш|младш|двоюродн|бывш)~ )?${KIN})`,
  ),
  pattern(
    'occupation',
    SURE.cue,
    'An occupation',
    anyCase`(?:работа~|я|была?|стала?|профессии) (?<it>${JOB}~)`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'An employer or a school',
    cased`(?:работа~ (?:в|на)|ООО|ОАО|ЗАО|завод~|фирм~|колхоз~|совхоз~) [«"](?<it>[^»"\n]{2,40})[»"]`,
  ),
  pattern(
    'organisation',
    SURE.cue,
    'A school or an institution',
    anyCase`(?:школ|гимнази|лице|больниц|поликлиник)~ (?:№\s?|номер )${NUMBER}`,
  ),
  pattern('health', SURE.cue, 'A matter of health', anyCase`${ILLNESS}`),
  noName(anyCase`${NO_NAME}`),
];
