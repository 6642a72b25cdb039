import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatCount } from '@/lib/text/plural';
import { Button } from '../ui/button';
import { Stack } from '../ui/layout';
import styles from './dashboard.module.css';

const PAGE_ROWS = 50;
const byText = new Intl.Collator(undefined, { numeric: true }).compare;

export interface Column<Row> {
  title: string;
  /** Shown in place of the title. */
  head?: ReactNode;
  cell(row: Row): ReactNode;
  /**
   * The value that the column is sorted by. A number is set flush right, and the highest comes
   * first.
   */
  text?(row: Row): string;
  number?(row: Row): number | undefined;
}

export function countColumn<Row>(
  title: string,
  number: (row: Row) => number | undefined,
): Column<Row> {
  function cell(row: Row): ReactNode {
    const count = number(row);
    return count ? formatCount(count) : <span className="muted">{count ?? '–'}</span>;
  }
  return { title, number, cell };
}

interface TableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  keyOf(row: Row): string;
}

/** A table that sorts by a click on a heading, and shows long lists a part at a time. */
export function Table<Row>({ label, columns, rows, keyOf }: TableProps<Row>): ReactNode {
  const [order, setOrder] = useState<{ title: string; sign: number }>();
  const [limit, setLimit] = useState(PAGE_ROWS);
  const by = columns.find(({ title }) => title === order?.title);
  const compare = (a: Row, b: Row): number =>
    by!.number ? (by!.number(a) ?? -1) - (by!.number(b) ?? -1) : byText(by!.text!(a), by!.text!(b));
  const sorted = by ? rows.toSorted((a, b) => order!.sign * compare(a, b)) : rows;

  function heading(column: Column<Row>): ReactNode {
    const { title, head, number, text } = column;
    const sign = column === by ? order!.sign : 0;
    const sort = (): void => setOrder({ title, sign: -sign || (number ? -1 : 1) });
    return (
      <th
        key={title}
        scope="col"
        className={number && styles.number}
        aria-sort={sign ? (sign > 0 ? 'ascending' : 'descending') : undefined}
      >
        {number || text ? (
          <button type="button" onClick={sort}>
            {title} {sign !== 0 && (sign > 0 ? <ArrowUp /> : <ArrowDown />)}
          </button>
        ) : (
          (head ?? title)
        )}
      </th>
    );
  }
  return (
    <Stack gap={2}>
      <div className={styles.table} role="group" aria-label={label} tabIndex={0}>
        <table>
          <thead>
            <tr>{columns.map(heading)}</tr>
          </thead>
          <tbody>
            {sorted.slice(0, limit).map((row) => (
              <tr key={keyOf(row)}>
                {columns.map(({ title, cell, number }) => (
                  <td key={title} className={number && styles.number}>
                    {cell(row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > limit && (
        <Button onClick={() => setLimit(4 * limit)}>
          Show more of the {formatCount(rows.length)}
        </Button>
      )}
    </Stack>
  );
}
