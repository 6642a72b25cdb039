import { testPatterns } from '@/testing/patterns';

testPatterns(
  'ru',
  `
    Родился {date 14 марта 1998 года}, она {date двадцать третьего мая}, в {date тысяча девятьсот сорок пятом году}.
    Мне {age 34 года}, ей было {age двенадцать лет}, а он {age 25-летний}.
    Живу на {contact улице Ленина, д. 5, кв. 12}, у {person Анны Петровны}.
    Моя {family сестра} работает {occupation врачом}, у неё {health диабет}.`,
);
