import { possessiveFor } from '@/lib/languages/english/grammar';
import { groupBy } from '@/lib/model/group-by';
import { overlaps } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { keysIn } from '@/lib/text/keys';
import { memoisedForRecent } from '@/lib/text/recent';
import { labelText } from '../labels';
import type { StrategyFactory, HiddenMention } from './strategy';

const SEMANTIC: Record<string, string> = {
  person: 'Sem/Hum',
  place: 'Sem/Plc',
  organisation: 'Sem/Org',
  date: 'Sem/Date',
  age: 'Sem/Age',
  identifier: 'Sem/ID',
};
/** Only tags of these kinds are copied, since an analysis may quote the word. */
const SEMANTIC_TAG = /^Sem\/(?:Mal|Fem|Sur|Patr(?:-Mal|-Fem)?|Hum|Plc|Org|Ani|Date|Year|Time|Age)$/;
const GRAMMATICAL_TAG = new RegExp(
  '^(?:Sg|Du|Pl|Msc|Fem|Neu|Nom|Gen|Dat|Acc|Ins|Loc|Voc|Par|Ess|Tra|Ine|Ela|Ill|Ade|Abl|All|Abe|Com|' +
    'Car|Cns|Apr|Egr|Prl|Ter|Px(?:Sg|Du|Pl)?[123]|' +
    '(?:Case|Number|Gender|Animacy|Person|Definite)(?:\\[psor\\])?=\\w{1,4})$',
);

const childrenIn = memoisedForRecent(({ segments }: Content) =>
  groupBy(segments, ({ parentId }) => parentId),
);

/** The segment that holds the mention's last word alone, under which its analyses hang. */
function wordSegmentOf({ content, segment, range, slot }: HiddenMention): Segment | undefined {
  const last = keysIn(slot.original).at(-1);
  const isWord = ({ text }: Segment): boolean => keysIn(text).join(' ') === last;
  if (isWord(segment)) return segment;
  const words = (childrenIn(content).get(segment.id) ?? []).filter(isWord);
  const earlier = keysIn(segment.text.slice(0, range.end)).filter((key) => key === last).length;
  const placed = words.findLast(({ parentRange }) => parentRange && overlaps(parentRange, range));
  return placed ?? words[earlier - 1];
}

function analysesUnder(content: Content, segment: Segment): string[][] {
  return (childrenIn(content).get(segment.id) ?? []).flatMap((child) => {
    const tags = child.role === 'tag' ? child.text.split(/[+|\s,;.]+/) : [];
    const known = tags.filter((tag) => SEMANTIC_TAG.test(tag) || GRAMMATICAL_TAG.test(tag));
    return [...(known.length > 0 ? [known] : []), ...analysesUnder(content, child)];
  });
}

/** `Place#1+Sem/Plc+Sg+Ine`: the tags of the file's own analysis, or else those of the ending. */
export const placeholder: StrategyFactory =
  ({ language }) =>
  (mention) => {
    const { content, segment, label, slot, isPlain } = mention;
    if (isPlain || segment.role === 'translation') return undefined;
    const word = wordSegmentOf(mention);
    const analyses = word ? analysesUnder(content, word) : [];
    // An analyser lists every reading of a word. Its readings as a name are the most informative.
    const asName = analyses.filter((tags) => tags.some((tag) => SEMANTIC_TAG.test(tag)));
    const [tags = language.grammar.tagsOf?.(slot) ?? []] = asName.length > 0 ? asName : analyses;
    const gender = keysIn(mention.entity.name).map((key) => slot.names?.genderOf(key));
    const byGender =
      slot.animate && { f: 'Sem/Fem', m: 'Sem/Mal', '': '' }[gender.find(Boolean) ?? ''];
    const semantic = asName.length > 0 ? '' : byGender || SEMANTIC[label.category];
    const head = [labelText(label), semantic, ...new Set(tags)].filter(Boolean).join('+');
    return { phrase: { kind: 'fixed', head }, trail: possessiveFor(head, slot) };
  };
