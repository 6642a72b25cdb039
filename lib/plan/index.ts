import type { Layer, Ruling } from '@/lib/model/decision';
import type { Plan } from '@/lib/model/plan';
import type { Content } from '@/lib/model/segment';
import type { Name } from '@/lib/model/entity';
import type { EntityContext } from '@/lib/pseudonyms/entities';
import { planRegions } from './regions';
import { ofKind, standingDecisions } from './standing';
import { planText } from './text';

export interface DecidedDocument {
  content: Content;
  layers: readonly Layer[];
  rulings: readonly Ruling[];
}

/** A plan for each document. Hide beats keep and the wider range wins, until a ruling. */
export function resolvePlans(
  documents: readonly DecidedDocument[],
  hiddenElsewhere: readonly Name[] = [],
  context?: EntityContext,
): Plan[] {
  const standing = documents.map(({ layers, rulings }) => standingDecisions(layers, rulings));
  const spans = planText(
    documents.map(({ content }, position) => ({
      content,
      hides: ofKind(standing[position]!, 'mention', 'hide'),
      keeps: ofKind(standing[position]!, 'mention', 'keep'),
    })),
    hiddenElsewhere,
    context,
  );
  return documents.map(({ content }, position) => {
    const decisions = standing[position]!;
    return {
      spans: spans[position]!,
      ...planRegions(content, spans[position]!, ofKind(decisions, 'region', 'hide')),
      masks: ofKind(decisions, 'mask', 'hide').sort((a, b) => (a.id < b.id ? -1 : 1)),
    };
  });
}
