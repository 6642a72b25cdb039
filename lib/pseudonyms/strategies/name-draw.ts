// Gives each number a name of its own, whatever else is drawn and in whatever order.

/** Names are shuffled within runs of this length, so that the usual ones still come first. */
const RUN_LENGTH = 32;
/** One name in this many is held back, to stand in for one that cannot be used. */
const RESERVE_SHARE = 4;

/** `suits` may refuse a name for this number alone. Without an answer, no name is left. */
export type NameDraw = (number: number, suits: (name: string) => boolean) => string | undefined;

/** FNV-1a with a final mix. It only has to shuffle: the seed is no secret from those who have it. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0;
}

function shuffled(names: readonly string[], seed: string): string[] {
  return names
    .map((name, at) => ({
      name,
      run: Math.floor(at / RUN_LENGTH),
      hash: hashOf(name + seed + name),
    }))
    .sort((a, b) => a.run - b.run || a.hash - b.hash)
    .map(({ name }) => name);
}

/** A name that turns up in the project is replaced from the reserve, and the others stay put. */
export function nameDraw(
  names: readonly string[],
  seed: string,
  isFree: (name: string) => boolean,
): NameDraw {
  const order = shuffled(names, seed);
  const isReserved = (at: number): boolean => at % RESERVE_SHARE === RESERVE_SHARE - 1;
  const reserve = order.filter((name, at) => isReserved(at) && isFree(name));
  const dealt = order
    .filter((_, at) => !isReserved(at))
    .flatMap((name) => (isFree(name) ? name : (reserve.shift() ?? [])));

  return (number, suits) => {
    const at = (number - 1) % dealt.length;
    const round = Math.floor((number - 1) / dealt.length);
    // Beyond the list, two names make one: Anna-Maria.
    const second = round > 0 ? dealt[(at + round) % dealt.length] : undefined;
    if (round >= dealt.length || dealt.length === 0) return undefined;
    const parts = [dealt[at]!, ...(second ? [second] : [])];
    if (parts.every(suits)) return parts.join('-');
    const spare = reserve[reserve.length - number];
    return spare && suits(spare) ? spare : undefined;
  };
}
