import { expect, test } from 'vitest';
import { rewritten } from '@/testing/pseudonyms';

test.each([
  [
    'en',
    "[Mary's] aunt left [place:Monschau] for [place:London] in [date:1988].",
    "Name#1+Sem/Fem's aunt left Place#1+Sem/Plc for London in Date#1+Sem/Date.",
  ],
  [
    'de',
    '[Marias] Weg von [place:Monschau] nach [place:München] und [place:Berlins] Mitte.',
    'Name#1+Sem/Hum+Gen Weg von Place#1+Sem/Plc nach München und Berlins Mitte.',
  ],
  [
    'fr',
    '[Anne] va d’[place:Aurillac] à [place:Londres].',
    'Name#1+Sem/Hum va de Place#1+Sem/Plc à Londres.',
  ],
  [
    'fi',
    '[Matille] [place:Mynämäellä], [place:Helsingissä], [place:Turusta] ja [place:Tampereelle].',
    'Name#1+Sem/Hum+Sg+All Place#1+Sem/Plc+Sg+Ade, Helsingissä, Turusta ja Tampereelle.',
  ],
  [
    'ru',
    '[Ивану] в [place:Ижме], в [place:Москве] и под [place:Нижним Новгородом].',
    'Name#1+Sem/Hum+Sg+Dat в Place#1+Sem/Plc+Sg+Loc, в Москве и под Нижним Новгородом.',
  ],
  [
    'kpv',
    '[Иванлы] [place:Изьваын], [place:Сыктывкарсянь] да [place:Ухтаӧ].',
    'Name#1+Sem/Mal+Sg+Dat Place#1+Sem/Plc+Sg+Ine, Сыктывкарсянь да Ухтаӧ.',
  ],
])(
  'a placeholder keeps the tags, and large places stay, in %s: %s',
  async (language, source, expected) => {
    expect((await rewritten('corpus', language, source)).text).toBe(expected);
  },
);
