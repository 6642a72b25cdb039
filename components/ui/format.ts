import type { Range } from '@/lib/model/range';

/** `1:05`, or `1:05.25` with two decimals. */
export function formatTime(seconds: number, decimals = 0): string {
  const scale = 10 ** decimals;
  // A tiny amount is added, since in floating point 1.15 * 100 is just under 115.
  const ticks = Math.floor(Math.abs(seconds) * scale + 1e-6);
  const whole = Math.floor(ticks / scale);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const pad = (value: number, length = 2): string => String(value).padStart(length, '0');
  const clock = `${hours > 0 ? `${hours}:${pad(minutes)}` : minutes}:${pad(whole % 60)}`;
  const sign = seconds < 0 && ticks > 0 ? '−' : '';
  return sign + clock + (decimals > 0 ? `.${pad(ticks % scale, decimals)}` : '');
}

/** Reads what `formatTime` writes, or plain seconds. */
export function parseTime(text: string): number | undefined {
  const match = /^([-−+]?)((?:\d+:){0,2}\d*[.,]?\d+)$/.exec(text.trim());
  if (!match) return undefined;
  const parts = match[2]!.replace(',', '.').split(':').map(Number);
  return parts.reduce((sum, part) => sum * 60 + part) * (/[-−]/.test(match[1]!) ? -1 : 1);
}

export function formatSpan({ start, end }: Range): string {
  return `${formatTime(start, 2)} – ${formatTime(end, 2)}`;
}

export function formatBytes(bytes: number): string {
  const units = ['bytes', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power > 1 ? 1 : 0)} ${units[power]}`;
}

export function formatDate(moment: string | number): string {
  return new Date(moment).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
