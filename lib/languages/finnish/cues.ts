import type { Cues } from '../cues';

export const cues: Cues = {
  titles: { female: 'rouva neiti', male: 'herra', neutral: 'tohtori' },
  names: { surname: /..[oaiä]nen/ },
  kin: {
    relative: 'täti setä eno serkku anoppi appi',
    grandparent: 'isoäiti isoisä mummo mummi ukki vaari',
    grandchild: 'lapsenlapsi',
    sibling: 'veli sisko sisar isoveli pikkuveli isosisko pikkusisko',
    parent: 'äiti isä',
    child: 'poika tytär lapsi',
    partner: 'vaimo mies aviomies puoliso',
  },
  organisations: {
    hospital: /sairaal|terveys/,
    university: /yliopisto|korkeakoulu/,
    kindergarten: /päiväko[td]/,
    school: /koulu|lukio|opisto/,
    bank: /pank[ik]/,
    court: /oikeu[sdt]/,
    authority: /virasto|poliisi/,
    association: /yhdisty|seura|\bry\b/,
    company: /\b(?:oyj?|ab|ky)\b|yhtiö/,
  },
  studying: /opiskel/,
  working: /töissä|työskente/,
  ageUnits: { year: /vuo[td]/, month: /kuukau/, week: /viik/, day: /päiv/ },
  yearsOld: /vuotia\p{L}{1,8}|vuotta(?: vanha)?|vuoden (?:ikäi\p{L}{2,6}|iässä)/u,
  copula: /oli?n?|olen|oon/,
  decade: /0-lu[vk]/,
  month: /kuu\p{L}*/u,
  duration: /vuotta|kuukautta|viikkoa|päivää/,
};
