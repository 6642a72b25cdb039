import { scaleLinear, scaleUtc } from 'd3-scale';
import { line } from 'd3-shape';
import type { ReactNode } from 'react';
import { dayOf, MS_PER_DAY } from '@/lib/progress/days';
import { formatCount } from '@/lib/text/plural';
import { formatDay } from '../progress/due';
import { Card } from '../ui/layout';
import styles from './dashboard.module.css';

const [WIDTH, HEIGHT] = [900, 220];
const MARGIN = { top: 10, right: 44, bottom: 24, left: 64 };
const TICKS = 5;
/** Beside its colour, each line has dashes of its own. */
const DASHES = ['2 4', '8 4', '12 3 2 3', undefined];

interface ChartProps {
  label: string;
  days: readonly string[];
  /** Running totals, a value a day. The last series is the one that matters most. */
  series: readonly { title: string; values: readonly number[] }[];
  format?(value: number): string;
}

/** Running totals over time. Between two days with a change, a total stays as it was. */
export function Chart({ label, days, series, format = formatCount }: ChartProps): ReactNode {
  const times = days.map((day) => Date.parse(day));
  const x = scaleUtc([times[0]!, times.at(-1)!], [MARGIN.left, WIDTH - MARGIN.right]);
  const top = Math.max(1, ...series.map(({ values }) => values.at(-1)!));
  const y = scaleLinear([0, top], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(TICKS);
  const pathOf = (values: readonly number[]): string =>
    line()(
      values.flatMap((value, at): [number, number][] => [
        [x(times[at]! - (at && MS_PER_DAY)), y(values[at - 1] ?? value)],
        [x(times[at]!), y(value)],
      ]),
    )!;
  const lookOf = (at: number) => {
    const look = DASHES.length - series.length + at;
    return { className: styles.line, 'data-look': look, strokeDasharray: DASHES[look] };
  };
  return (
    <Card className={styles.chart}>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={label}>
        {y.ticks(TICKS).map((tick) => (
          <g key={tick} transform={`translate(0 ${y(tick)})`}>
            <line x1={MARGIN.left} x2={WIDTH - MARGIN.right} />
            <text x={MARGIN.left - 8} dy="0.32em" textAnchor="end">
              {formatCount(tick)}
            </text>
          </g>
        ))}
        {x
          .ticks(TICKS)
          .filter((tick) => Number(tick) % MS_PER_DAY === 0)
          .map((tick) => (
            <text key={Number(tick)} x={x(tick)} y={HEIGHT - 4} textAnchor="middle">
              {formatDay(dayOf(tick))}
            </text>
          ))}
        {series.map(({ title, values }, at) => (
          <path key={title} d={pathOf(values)} {...lookOf(at)} />
        ))}
      </svg>
      <ul className={styles.legend}>
        {series.map(({ title, values }, at) => (
          <li key={title}>
            <svg width="28" height="8" aria-hidden>
              <path d="M0 4H28" {...lookOf(at)} />
            </svg>
            {title} <strong>{format(values.at(-1)!)}</strong>
          </li>
        ))}
      </ul>
    </Card>
  );
}
