export const WILD_CUES = `WEBVTT

00:00.200 --> 00:00.900
we met Quintilla

00:01.000 --> 00:01.900
at noon, by the 🌊 sea
`;

/** Records that no page would make. `mention` is a sound one in the second cue. */
export function wildDecisions(mention, trackId: string) {
  const FAR = Number.MAX_SAFE_INTEGER;
  const ranges = [
    { segmentId: 'nowhere' },
    { segmentId: '__proto__' },
    { start: 900, end: 905 },
    { start: 20, end: FAR },
    { start: 6, end: 4 },
    { start: 5, end: 5 },
    { start: 16, end: 17 },
  ].map((range) => ({
    segmentId: mention.segmentId,
    start: mention.start,
    end: mention.end,
    ...range,
  }));
  const times = [
    { start: 1.5, end: 1e6 },
    { start: -1e6, end: 0.1 },
    { start: 9e5, end: 1e6 },
    { start: 1.5, end: 1e300 },
    { start: 1, end: 1 },
  ];
  const box = { time: 0, x: 0, y: 0, width: 0.1, height: 0.1 };
  const boxes = [{ x: 1e300, y: -1e300 }, { width: 1e300, time: 1e300 }, { height: 1e-300 }];
  const mask = { kind: 'mask', verdict: 'hide', trackId, start: 0, end: 1, keyframes: [box] };
  return [
    ...ranges.flatMap((range) => [
      { ...mention, ...range },
      { ...mention, ...range, verdict: 'keep' },
      { ...range, kind: 'correction', verdict: 'hide', text: 'x' },
      { kind: 'region', verdict: 'hide', start: 0, end: 0.1, mention: range },
    ]),
    ...['__proto__', 'constructor', 'a\0b', '\ud800', 'x'.repeat(9000)].map((category, at) => ({
      ...{ ...mention, start: at, end: at + 1, category },
      refersTo: { name: category, category },
    })),
    { ...mention, start: 9, end: 11, replacement: '\0\ud800\n\n-->' },
    ...[...times, { start: 2, end: 1 }].flatMap((time) => [
      { ...time, kind: 'region', verdict: 'hide' },
      { ...mention, start: 12, end: 15, withheld: { time } },
    ]),
    ...times.map((time) => ({ ...mask, ...time, lost: [time] })),
    ...boxes.map((each) => ({ ...mask, keyframes: [box, { ...box, ...each }, box] })),
    { ...mask, trackId: 'nowhere' },
  ].map((draft, at) => ({ ...draft, id: `wild-${at}`, at, by: 'nobody', saw: ['nothing'] }));
}

/** Writes them past the session's own checks, into its layer and the rulings. */
export function writeUnchecked(session, ownerId: string, records) {
  for (const { doc } of [session.layers.get(ownerId), session.rulings])
    doc.transact(() => records.forEach((record) => doc.getMap('records').set(record.id, record)));
}
