import type { ComponentProps, ReactNode } from 'react';
import { CATEGORIES, type Category } from '@/lib/model/category';
import { capitalised } from '@/lib/text/words';
import { Kbd } from './button';
import styles from './chip.module.css';
import { CATEGORY_KEYS } from './keys';
import { Row } from './layout';

/** A small button, for rows of many. */
export function Chip(props: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={styles.chip} {...props} />;
}

export function CategoryButtons({
  label,
  categories = CATEGORIES,
  chosen,
  onChoose,
}: {
  label: string;
  /** The built-in categories come first, since only they have keys. */
  categories?: readonly Category[];
  chosen?: Category;
  onChoose(category: Category): void;
}): ReactNode {
  return (
    <Row gap={1} role="group" aria-label={label}>
      {categories.map((category, at) => (
        <Chip
          key={category}
          data-category={category}
          aria-pressed={category === chosen}
          onClick={() => onChoose(category)}
        >
          {capitalised(category)}
          {at < CATEGORY_KEYS.length && (
            <span aria-hidden>
              <Kbd>{CATEGORY_KEYS[at]}</Kbd>
            </span>
          )}
        </Chip>
      ))}
    </Row>
  );
}
