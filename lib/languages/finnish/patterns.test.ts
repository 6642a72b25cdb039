import { testPatterns } from '@/testing/patterns';

testPatterns(
  'fi',
  `
    Synnyin {date 14. maaliskuuta 1998}, hän {date kolmas toukokuuta} ja vuonna {date tuhatyhdeksänsataakahdeksankymmentä}.
    Olin {age 12-vuotias}, hän {age viisivuotiaana} ja nyt {age kolmekymmentä vuotta vanha}.
    Osoite on {contact Koivukatu 5 B 12, 00100 Helsinki}.
    {family Äitini} sairastaa {health diabetesta}, ja olen {occupation sairaanhoitaja}.`,
);
