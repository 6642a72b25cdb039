/** The seconds of `1:02:03,5`, `02:03.500` or `01:02:03-5`. */
export function secondsOf(clock: string): number {
  const [, whole = '', fraction = ''] = /(\d+(?::\d+)+)(?:[.,-](\d+))?/.exec(clock) ?? [];
  const seconds = whole.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return Number(`${seconds}.${fraction || 0}`);
}
