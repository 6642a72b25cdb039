// What the workspace does on each keystroke, for 5,000 hidden mentions of 1,000 names.
import type { Mention } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { followUps } from '@/lib/plan/follow-ups';
import { planText } from '@/lib/plan/text';
import { loadNameStock } from '@/lib/pseudonyms/data/name-stock';
import { groupNames } from '@/lib/pseudonyms/grouping';
import { assignLabels } from '@/lib/pseudonyms/labels';
import { createPseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { SCHEMES } from '@/lib/pseudonyms/schemes';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { vocabularyOf } from '@/lib/text/vocabulary';

const NAMES = 1000;
const MENTIONS = 5000;
const REPEATS = 15;
const language = 'fi';

function report(step: string, work: (round: number) => unknown): void {
  const [first = 0, ...later] = Array.from({ length: REPEATS + 1 }, (_, round) => {
    const start = performance.now();
    work(round);
    return performance.now() - start;
  });
  const median = later.sort((a, b) => a - b)[REPEATS >> 1]!;
  console.log(`${step}: first ${first.toFixed(0)} ms, then ${median.toFixed(1)} ms`);
}

const { female, surname } = (await loadNameStock(language, loadAssetFromDisk)).offered;
const names = Array.from({ length: NAMES }, (_, at) => ({
  name: `${female[at % female.length]} ${surname[Math.floor(at / 3)]}`,
  category: 'person',
}));
const segments = Array.from({ length: MENTIONS }, (_, at) => ({
  id: `s${at}`,
  tier: 'Text',
  text: `${names[at % NAMES]!.name} tuli eilen meille ja puhui pitkään asiasta ${at}.`,
}));
const content: Content = { format: 'txt', segments, media: [], notices: [] };
const hides = segments.map(({ id }, at): Mention => {
  return { segmentId: id, start: 0, end: names[at % NAMES]!.name.length, category: 'person' };
});

report('groupNames', () => groupNames(names, language));
report('groupNames with a new name', (round) => groupNames(names.slice(round + 1), language));
const spans = planText([{ content, hides, keeps: [] }], [], { language })[0]!;
report('followUps', () => followUps(content, spans, names, language));
const project = {
  labels: assignLabels(spans),
  occurs: vocabularyOf(() => segments.map(({ text }) => text)),
};
for (const scheme of SCHEMES) {
  const pseudonymiser = await createPseudonymiser(
    { scheme, language, seed: '' },
    loadAssetFromDisk,
  );
  report(`${scheme.name}: replace`, () => pseudonymiser.replace(content, spans, project));
  report(`${scheme.name}: toDecide`, () => pseudonymiser.toDecide(content, hides));
}
