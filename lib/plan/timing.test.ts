import { describe, expect, test } from 'vitest';
import { hidingAll, keepingAll, seenIn } from '@/lib/adjudication/choices';
import { disagreementsOf } from '@/lib/adjudication/disagreements';
import type { Decision, RegionDecision } from '@/lib/model/decision';
import { rangeOf } from '@/lib/model/mention';
import type { Range } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { ALIGNED_MARGIN_SECONDS as MARGIN, MARGIN_SECONDS } from '@/lib/model/sound';
import type { AlignedRecording } from '@/lib/model/word-times';
import { recordingOf, UNSPOKEN } from '@/testing/aligned';
import { CONTENT, decided, hide, keep, region } from '@/testing/decided';
import { resolvePlans } from '.';
import { withCorrections } from './corrections';
import { masksOfTrack } from './masks';
import { withCurrentOffsets } from './offsets';
import { regionsIn } from './regions';

// Anna 0, Berg 1, met 2, Tom 3, in 4, Leeds 5. Later 6, Anna 7, left 8, for 9, York 10.
const TAPE = recordingOf(CONTENT);
const UNSURE_TOM = { Tom: { sure: false, within: { start: 2.5, end: 4 } } };
const LOST_TOM = { Tom: { ...UNSURE_TOM.Tom, time: undefined } };
const TOM = hide('Tom');

function planOf(
  decisions: Decision[],
  recordings = [TAPE],
  source = CONTENT,
  marginSeconds = 0.04,
) {
  const content = withCorrections(source, decisions);
  const layers = [{ ownerId: 'u', decisions }];
  const context = { scheme: { marginSeconds } };
  return resolvePlans([{ content, layers, rulings: [], recordings }], [], context)[0]!;
}

const near = (start: number, end: number, margin = 0) =>
  [start - margin, end + margin].map((seconds) => Number(seconds.toFixed(6)));
const edgesOf = (ranges: readonly Range[]) => ranges.map(({ start, end }) => near(start, end));

function hummed(decisions: Decision[], recordings = [TAPE], content = CONTENT) {
  const plan = planOf(decisions, recordings, content);
  return recordings.map((recording) => edgesOf(regionsIn(plan, recording)));
}

function placed(start: number, end: number, fields: Partial<RegionDecision> = {}): Decision {
  return { ...region(start, end), mention: rangeOf(TOM), ...fields } as Decision;
}

const notSpoken = (fields = {}) => placed(0, 0, { verdict: 'keep', unspoken: true, ...fields });
const heardIn = (trackId: string, offset = 0) => ({ heardIn: [{ trackId, offset }] });

function withSegments(change: (segments: Segment[]) => Segment[]): Content {
  return { ...CONTENT, segments: change(CONTENT.segments) };
}

describe('the order of times', () => {
  const withWordTimes = withSegments(([first, ...rest]) => [
    { ...first!, words: [{ start: TOM.start, end: TOM.end, time: { start: 2, end: 2.2 } }] },
    ...rest,
  ]);

  test('is placement, word times in the file, aligned word times, the whole segment', () => {
    expect(hummed([TOM, placed(8, 9)], [TAPE], withWordTimes)).toEqual([[near(8, 9)]]);
    expect(hummed([TOM], [TAPE], withWordTimes)).toEqual([[near(2, 2.2, MARGIN_SECONDS)]]);
    expect(hummed([TOM])).toEqual([[near(3, 3.5, MARGIN)]]);
    const foreign: AlignedRecording = { ...TAPE, alignment: { ...TAPE.alignment!, fits: false } };
    expect(hummed([TOM], [foreign])).toEqual([[near(0, 4, MARGIN_SECONDS)]]);
  });

  test('gives an aligned word at least the margin of the scheme', () => {
    expect(edgesOf(planOf([TOM], [TAPE], CONTENT, 0.3).regions)).toEqual([near(3, 3.5, 0.3)]);
  });

  test('takes a segment of one word for a word time, unless it is long or surely elsewhere', () => {
    const alone = (start: number, end: number) => {
      const content = withSegments(([first]) => [
        { ...first!, text: 'Anna', time: { start, end } },
      ]);
      return hummed([hide('Anna')], [recordingOf(content, { from: 5 })], content)[0];
    };
    expect(alone(5.1, 5.6)).toEqual([near(5.1, 5.6, MARGIN_SECONDS)]);
    expect(alone(0, 60)).toEqual([near(5, 5.5, MARGIN)]);
    expect(alone(1, 1.5)).toEqual([near(5, 5.5, MARGIN)]);
  });
});

describe('an unsure word', () => {
  test.each([UNSURE_TOM, LOST_TOM])('is hummed wherever it may be, until it is placed', (words) => {
    const tape = recordingOf(CONTENT, { words });
    expect(hummed([TOM], [tape])).toEqual([[near(2.5, 4, MARGIN)]]);
    expect(planOf([TOM], [tape]).unsure).toMatchObject([
      { ...rangeOf(TOM), trackId: 'tape', time: { start: 2.5, end: 4 } },
    ]);
    expect(planOf([TOM, placed(3, 3.6)], [tape])).toMatchObject({
      unsure: [],
      regions: [{ start: 3, end: 3.6 }],
    });
  });

  test('leaves no doubt between two sure words of one mention', () => {
    const tape = recordingOf(CONTENT, { words: UNSURE_TOM });
    expect(planOf([hide('met Tom in')], [tape]).unsure).toEqual([]);
    expect(planOf([hide('met Tom')], [tape]).unsure).toHaveLength(1);
  });

  test('is what a later correction, or a word that the aligner left out, counts as', () => {
    const correction = { ...hide('met'), id: 'c', kind: 'correction', text: 'Matt Ek' } as Decision;
    const name = { ...TOM, segmentId: 'correction:c', start: 0, end: 7 };
    expect(planOf([correction, name]).unsure).toMatchObject([{ time: { start: 1.5, end: 3 } }]);
    const words = TAPE.alignment!.words.filter((_, at) => at !== 3);
    const gappy = { ...TAPE, alignment: { ...TAPE.alignment!, words } };
    expect(planOf([TOM], [gappy]).unsure).toMatchObject([{ time: { start: 2.5, end: 4 } }]);
  });
});

describe('what is not spoken', () => {
  const NOTHING = { regions: [], untimed: [], unsure: [] };
  const translated = (text: string) =>
    withSegments(([first]) => [
      first!,
      { id: 't', parentId: 's0', role: 'translation', tier: 'ft', time: first!.time, text },
    ]);
  const inTranslation = { ...TOM, segmentId: 't', start: 0, end: 3 };

  test('is neither hummed nor asked about: a speaker label, or a name only in a translation', () => {
    const plan = planOf([TOM], [recordingOf(CONTENT, { words: { Tom: UNSPOKEN } })]);
    expect(plan).toMatchObject({ ...NOTHING, unspoken: [rangeOf(TOM)] });
    const content = translated('Uwe sagte nichts');
    const decisions = [inTranslation, keep('Anna Berg met Tom in Leeds.')];
    expect(planOf(decisions, [recordingOf(content)], content)).toMatchObject(NOTHING);
  });

  test('still hums the word that a hidden translation stands for', () => {
    const content = translated('Tom traf sie');
    expect(hummed([inTranslation], [recordingOf(content)], content)).toEqual([
      [near(3, 3.5, MARGIN)],
    ]);
  });

  test('is said of one mention, and not of its repeats', () => {
    const content = withSegments((all) => all.map((each) => ({ ...each, time: undefined })));
    const anna = hide('Anna');
    const plan = planOf([anna, notSpoken({ mention: rangeOf(anna) })], [], content);
    expect(plan).toMatchObject({ unspoken: [{ segmentId: 's0' }], untimed: [{ segmentId: 's1' }] });
  });

  test('gives way to a colleague’s placement, until a ruling', () => {
    const document = decided({ a: [TOM, notSpoken()], b: [hide('Tom'), placed(3, 4)] });
    expect(edgesOf(resolvePlans([document])[0]!.regions)).toEqual([near(3, 4)]);
    const [open, ...others] = disagreementsOf(document);
    expect([open, others]).toMatchObject([
      { difference: 'verdict', time: { start: 3, end: 4 } },
      [],
    ]);
    const ruled = (choose: typeof keepingAll) => ({
      ...document,
      rulings: choose(open!).map((draft, at) => ({
        ...({ ...draft, id: `r${at}`, at } as Decision),
        ...{ by: 'judge', saw: seenIn(open!) },
      })),
    });
    expect(resolvePlans([ruled(keepingAll)])[0]).toMatchObject(NOTHING);
    expect(edgesOf(resolvePlans([ruled(hidingAll)])[0]!.regions)).toEqual([near(3, 4)]);
    expect([keepingAll, hidingAll].flatMap((each) => disagreementsOf(ruled(each)))).toEqual([]);
  });
});

describe('several recordings', () => {
  const late = (words = {}) => recordingOf(CONTENT, { id: 'late', from: 20, words });
  const camera = { id: 'camera', offset: 2, hasSound: true };

  test('are each hummed by their own word times, or by another’s through the offsets', () => {
    expect(hummed([TOM], [{ ...TAPE, offset: 1 }, late(), camera])).toEqual([
      [near(3, 3.5, MARGIN)],
      [near(23, 23.5, MARGIN)],
      [near(4, 4.5, MARGIN)],
    ]);
  });

  test('keep their own hum and doubt beside what was said of another', () => {
    const unsure = late({ Tom: { sure: false, within: { start: 22, end: 24 } } });
    for (const said of [placed(3, 4, heardIn('tape')), notSpoken(heardIn('tape'))]) {
      expect(hummed([TOM, said], [TAPE, late()])[1]).toContainEqual(near(23, 23.5, MARGIN));
      expect(planOf([TOM, said], [TAPE, unsure]).unsure).toMatchObject([{ trackId: 'late' }]);
    }
    const inStep = { ...unsure, offset: 20 };
    expect(planOf([TOM, placed(3, 4, heardIn('tape'))], [TAPE, inStep]).unsure).toEqual([]);
  });

  test('ask once about a doubt that one only borrows', () => {
    const tape = recordingOf(CONTENT, { words: UNSURE_TOM });
    expect(planOf([TOM], [tape, late(), camera]).unsure).toMatchObject([{ trackId: 'tape' }]);
  });

  test('are each silent and black at their own time of a withheld passage, pauses and all', () => {
    const withheld = { withheld: { time: { start: 0, end: 9 } } };
    const parts = [hide('in Leeds', withheld), hide('Later', withheld, 1)];
    const tracks = [TAPE, late()].map((each) => ({ ...each, hasPicture: true, duration: 60 }));
    const plan = planOf(parts, tracks);
    const expected = [[near(4, 6.5, MARGIN)], [near(24, 26.5, MARGIN)]];
    expect(tracks.map((track) => edgesOf(masksOfTrack(plan, tracks, track)))).toEqual(expected);
    const silent = tracks.map((track) => regionsIn(plan, track).filter((each) => each.sound));
    expect(silent.map(edgesOf)).toEqual(expected);
  });
});

test('a withheld time that someone chose stays beside the word times', () => {
  const passage = hide('Tom', { withheld: { time: { start: 7, end: 8 } } });
  expect(edgesOf(planOf([passage]).blackouts)).toEqual([near(3, 3.5, MARGIN), near(7, 8)]);
});

test('a proposed mask takes the time of its aligned word', () => {
  const content = withSegments(([first]) => [{ ...first!, tier: 'Fingerspelling' }]);
  expect(edgesOf(planOf([TOM], [TAPE], content).proposedMasks)).toEqual([near(3, 3.5, 0.12)]);
});

test('keeping a name removes the hum that was placed for it, unless a colleague hides it', () => {
  expect(hummed([keep('Tom'), placed(3, 4)])).toEqual([[]]);
  expect(hummed([keep('Tom'), TOM, placed(3, 4)])).toEqual([[near(3, 4)]]);
  expect(hummed([placed(3, 4)])).toEqual([[near(3, 4)]]);
});

test('untyped speech is open until it is silenced, or listened to and kept', () => {
  const untyped = [20, 30, 40].map((start) => ({ start, end: start + 4 }));
  const tape = recordingOf(CONTENT, { untyped, offset: 10 });
  const decisions = [region(10, 13.95), { ...region(20, 24), verdict: 'keep' }, region(30, 31)];
  expect(planOf(decisions as Decision[], [tape]).untyped).toEqual([
    { trackId: 'tape', start: 31, end: 34 },
  ]);
});

describe('when an offset changes', () => {
  const track = (id: string, offset: number, before?: number): AlignedRecording => ({
    ...{ id, offset, hasSound: true },
    earlierOffsets: before === undefined ? [] : [{ offset: before, until: 100 }],
  });

  test('a placed region stays on its sound, and other recordings follow it', () => {
    const drawn = [{ ...region(5, 6), ...heardIn('a') }];
    expect(hummed(drawn, [track('a', 3, 0), track('b', 0)])).toEqual([[near(5, 6)], [near(2, 3)]]);
    expect(hummed(drawn, [track('a', 0), track('b', 3, 0)])).toEqual([[near(5, 6)], [near(8, 9)]]);
  });

  test('a region that names no recording keeps its place in every one', () => {
    const recordings = [track('a', 3, 1), track('b', 4, 0)];
    const expected = [[near(6, 7)], [near(5, 6), near(7, 8)]];
    expect(hummed([region(5, 6)], recordings)).toEqual(expected);
    const current = withCurrentOffsets(region(5, 6), recordings);
    expect(current).toMatchObject({ start: 3, end: 4 });
    expect(hummed([current], recordings)).toEqual(expected);
  });

  test('a region that is sent afterwards has the document’s times', () => {
    expect(hummed([{ ...region(5, 6), at: 101 }], [track('a', 3, 0)])).toEqual([[near(8, 9)]]);
  });
});
