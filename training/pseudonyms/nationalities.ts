/**
 * Regular expressions for the nationalities that are not called like their language, and the
 * endings that a language's name takes. `STEMS` stands for the names of the languages.
 */
export const NATIONALITIES: Record<string, string> = {
  en: `(?:STEMS|american|british|briton|scottish|scot|austrian|swiss|belgian|canadian|australian|mexican|
    brazilian|indian|pakistani|syrian|iraqi|iranian|afghan|egyptian|moroccan|algerian|tunisian|nigerian|
    kenyan|ghanaian|israeli|palestinian|lebanese|kurd|turk|pole|swede|finn|dane|spaniard|serb|croat|
    serbo|arab|european|african|asian|argentinian|chilean|colombian|cuban|jamaican|ethiopian|eritrean)s?`,
  de: `(?:STEMS|amerikanisch|britisch|österreichisch|schweizerisch|syrisch|indisch|belgisch)(?:e[mnrs]?)?|
    (?:amerikaner|engländer|österreicher|schweizer|italiener|spanier|syrer|inder|belgier|ukrainer|iraner|
    niederländer|japaner|norweger|ungar)(?:n|in|innen)?|(?:franz[oö]s|russ|türk|pol|finn|schwed|dän|brit|
    griech|kroat|serb|kurd|chines|afghan|rumän|tschech|portugies)(?:e|en|in|innen)`,
  fr: `(?:STEMS|américain|britannique|belge|suisse|canadien|autrichien|algérien|marocain|tunisien|syrien|
    sénégalais|ivoirien|malien|libanais|indien|brésilien|finlandais|québécois|congolais|serbo)(?:ne|que|e)?s?`,
  fi: `(?:STEMS|amerikka|syyria|irak|intia|brasilia|itävalta|sveitsi|belgia)i?(?:l[aä]inen|nkielinen)|
    STEMS|suomalainen|ruotsalainen|venäläinen|britti`,
  ru: `STEMS|(?:STEMS_CUT|американск|британск|российск)(?:ая|ое|ие|их|ими|и)|русские|коми|нем(?:ец|ка|цы)|
    (?:украин|американ|италья?н|испан|япон|эстон|нен)(?:ец|ка|цы)|француз(?:ы)?|финн(?:ы)?|татар(?:ин|ка|ы)|
    англичан(?:ин|ка|е)|россиян(?:ин|ка|е)`,
};
