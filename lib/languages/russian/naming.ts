import { listedWords } from '@/lib/text/words';
import type { Naming } from '../language';
import { declineRussian, RUSSIAN_CASES } from './declension';

/** What makes a woman's surname or a patronymic of a man's name. */
const DERIVING_SUFFIXES = ['а', 'ой', 'ович', 'овна'];

export const naming: Naming = {
  formsOf: (name) => [
    ...RUSSIAN_CASES.map((each) => declineRussian(name, each, { animate: true })),
    ...DERIVING_SUFFIXES.map((suffix) => name + suffix),
  ],
  genderedSurnames: {
    feminineOf: (surname) => surname.replace(/(?=-|$)/g, 'а'),
    genderOf: (key) => (/(?:вна|чна|[вн]а|ая|ой)$/.test(key) ? 'f' : 'm'),
  },
  patronymics: {
    fathers: listedWords(`Иван Виктор Борис Степан Роман Антон Владимир Александр Олег Леонид Максим
      Семён Фёдор Денис Егор Кирилл Вадим Глеб Руслан Артём Богдан Захар Макар Платон Тарас Филипп
      Эдуард Ярослав`),
    of: (father, gender) => father.replace(/-.*/, '') + (gender === 'f' ? 'овна' : 'ович'),
  },
};
