import type { GridTier, TextGrid } from '@/lib/formats/textgrid/parse';
import { InputError } from '@/lib/model/errors';
import type { Range } from '@/lib/model/range';

/** The intervals with a label, whatever its case and spaces. `tier` is a name, or a number from 1. */
export function labelledRegions(grid: TextGrid, tier: string, label: string): Range[] {
  const tiers = tiersCalled(grid, tier);
  if (tiers.every(({ kind }) => kind === 'point')) {
    throw new InputError(`Tier ${tier} has points, not intervals. Choose another with --tier.`);
  }
  const regions = tiers.flatMap((each) => intervalsLabelled(each, label));
  if (regions.length > 0) return regions;
  const other = grid.tiers.findIndex((each) => intervalsLabelled(each, label).length > 0);
  const advice = other < 0 ? 'Name the label with --label.' : `Try --tier ${other + 1}.`;
  throw new InputError(`No interval of tier ${tier} is labelled "${label}". ${advice}`);
}

function tiersCalled({ tiers }: TextGrid, wanted: string): GridTier[] {
  const numbered = /^\d+$/.test(wanted) && tiers[Number(wanted) - 1];
  const found = numbered ? [numbered] : tiers.filter(({ name }) => plain(name) === plain(wanted));
  if (found.length > 0) return found;
  const list = tiers.map(({ name }, index) => `${index + 1} ${JSON.stringify(name)}`).join(', ');
  throw new InputError(`There is no tier ${wanted}. Its tiers: ${list || 'none'}.`);
}

function intervalsLabelled({ kind, items }: GridTier, label: string): Range[] {
  if (kind === 'point') return [];
  return items
    .filter(({ text }) => plain(text) === plain(label))
    .map(({ start, end }) => ({ start, end }));
}

function plain(text: string): string {
  return text.normalize().trim().toLowerCase();
}
