import type { Decision, Layer, Ruling, Verdict } from '@/lib/model/decision';

/** The ids of the decisions and rulings that these set aside. */
export function outrankedBy(rulings: readonly Ruling[]): Set<string> {
  return new Set(rulings.flatMap(({ saw }) => saw));
}

/**
 * The decisions and rulings that no ruling has outranked. A ruling names what it saw, so a "hide"
 * that reaches the server later, even one made earlier offline, still stands.
 */
export function effectiveDecisions(
  layers: readonly Layer[],
  rulings: readonly Ruling[],
): Decision[] {
  const outranked = outrankedBy(rulings);
  return [...layers.flatMap(({ decisions }) => decisions), ...rulings].filter(
    ({ id }) => !outranked.has(id),
  );
}

export function ofKind<K extends Decision['kind']>(
  decisions: readonly Decision[],
  kind: K,
  verdict: Verdict,
): Extract<Decision, { kind: K }>[] {
  return decisions.filter(
    (decision): decision is Extract<Decision, { kind: K }> =>
      decision.kind === kind && decision.verdict === verdict,
  );
}
