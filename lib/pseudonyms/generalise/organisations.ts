import { fold } from '@/lib/text/words';
import { nounOf, type Wording } from '@/lib/languages/grammar';
import type { Choice, Subject } from '../strategies/strategy';

/** What a name says of its bearer, in all the languages, since names are not translated. */
const KINDS = {
  hospital:
    /hospital|hôpital|clini[cq]|klinik|krankenhaus|spital|charité|\bchu\b|sairaal|terveys|больниц|клиник|госпитал/,
  university:
    /univers|\buni\b|college|hochschule|polytech|sorbonne|harvard|oxford|cambridge|stanford|yale|^mit$|^(?:tu|fu|eth|lmu)\b|yliopisto|korkeakoulu|университет|институт|академи|^\p{L}{1,3}гу$/u,
  kindergarten: /kindergarten|nursery|\bkita\b|crèche|maternelle|päiväko[td]|детск\S+ сад|детсад/,
  school:
    /school|academy|schule|gymnasium|école|lycée|collège|koulu|lukio|opisto|школ|гимнази|лице[йеяю]|училищ|техникум/,
  bank: /bank|banque|sparkasse|crédit|pank[ik]|банк/,
  court: /\bcourt\b|gericht|tribunal|\bcour\b|oikeu[sdt]|(?:^| )суд/,
  authority:
    /ministr|minist[eè]r|council|police|polizei|amt\b|behörde|mairie|préfecture|virasto|poliisi|министерств|администраци|полици/,
  association:
    /associat|society|\bclub\b|verein|verband|\be\. ?v\b|yhdisty|seura|\bry\b|обществ|союз|клуб/,
  company:
    /\b(?:ltd|inc|plc|llc|corp|co|gmbh|ag|kg|sa|sarl|sas|oyj?|ab|ky)\b|company|firma|société|yhtiö|(?:^| )(?:ооо|[озп]?ао)(?: |$)|завод|фабрик|компани|[кс]о[лв]хоз/,
};
export type OrganisationKind = keyof typeof KINDS | 'unknown';

/** What the words before a name say, where the name says nothing. */
const CUES: [RegExp, OrganisationKind][] = [
  [/(?:stud|graduat|étud|opiskel|учил)\p{L}*(?: \p{L}+){0,2}\s*$/iu, 'university'],
  [
    /(?:work|employ|job|arbeit|travail|töissä|työskente|работа)\p{L}*(?: \p{L}+){0,3}\s*$/iu,
    'company',
  ],
];

/** An employer or a school becomes its kind. */
export function describeOrganisation({ entity, slot }: Subject, wording: Wording): Choice {
  const names = [entity.name, slot.original].map(fold);
  const named = Object.entries(KINDS).find(([, pattern]) =>
    names.some((name) => pattern.test(name)),
  );
  const kind = (named?.[0] as OrganisationKind) ?? CUES.find(([cue]) => cue.test(slot.before))?.[1];
  return {
    phrase: nounOf(wording.organisations[kind ?? 'unknown'], { article: 'indefinite' }),
    doubt: kind ? undefined : 'The name does not say what kind of organisation this is.',
  };
}
