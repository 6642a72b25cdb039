import type { Stage } from '@/lib/model/progress';

export const STAGE_TITLES: Record<Stage, string> = {
  todo: 'To do',
  annotating: 'Annotating',
  adjudicating: 'Adjudicating',
  ready: 'Ready for review',
  review: 'In review',
  released: 'Released',
};

/** A share as a percentage. Only a share of exactly 1 reads as 100%. */
export function formatShare(share: number, decimals = 0): string {
  const scale = 10 ** decimals;
  return `${(Math.floor(100 * scale * share + 1e-9) / scale).toFixed(decimals)}%`;
}

export function formatHours(hours: number): string {
  const minutes = Math.round(hours * 60);
  if (minutes < 60) return `${minutes} min`;
  return `${hours.toLocaleString('en', { maximumFractionDigits: hours < 100 ? 1 : 0 })} h`;
}
