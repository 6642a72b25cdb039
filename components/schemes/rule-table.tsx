import { Plus, X } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { CATEGORIES } from '@/lib/model/category';
import {
  categoriesOf,
  ruleFor,
  type Scheme,
  type SchemeRule,
  STRATEGIES,
  type StrategyId,
} from '@/lib/model/scheme';
import { STRATEGY_LABELS } from '@/lib/pseudonyms/schemes';
import { capitalised } from '@/lib/text/words';
import { Button, IconButton } from '../ui/button';
import { Input, Select, TextArea } from '../ui/field';
import { Card, Row } from '../ui/layout';
import styles from './scheme.module.css';

/** For each category its strategy, and the rationale that annotators see. */
export function RuleTable({
  scheme,
  onChange,
}: {
  scheme: Scheme;
  onChange(categories: Scheme['categories']): void;
}): ReactNode {
  const [added, setAdded] = useState('');
  const set = (category: string, change: Partial<SchemeRule>): void =>
    onChange({ ...scheme.categories, [category]: { ...ruleFor(scheme, category), ...change } });
  const remove = (category: string): void =>
    onChange(
      Object.fromEntries(Object.entries(scheme.categories).filter(([key]) => key !== category)),
    );
  function add(): void {
    set(added.trim().toLowerCase(), {});
    setAdded('');
  }
  return (
    <>
      <Card className={styles.rules}>
        {categoriesOf(scheme).map((category) => {
          const { strategy, rationale } = ruleFor(scheme, category);
          return (
            <Fragment key={category}>
              <strong data-category={category}>{capitalised(category)}</strong>
              <Select
                aria-label={`Strategy for ${category}`}
                value={strategy}
                onChange={({ target }) => set(category, { strategy: target.value as StrategyId })}
              >
                {STRATEGIES.map((id) => (
                  <option key={id} value={id}>
                    {STRATEGY_LABELS[id]}
                  </option>
                ))}
              </Select>
              <TextArea
                aria-label={`Rationale for ${category}`}
                placeholder="Why, for the annotators"
                rows={1}
                value={rationale}
                onChange={({ target }) => set(category, { rationale: target.value })}
              />
              {!(CATEGORIES as readonly string[]).includes(category) && (
                <IconButton
                  icon={X}
                  label={`Remove ${category}`}
                  onClick={() => remove(category)}
                />
              )}
            </Fragment>
          );
        })}
      </Card>
      <Row>
        <Input
          aria-label="New category"
          placeholder="A category of your own"
          value={added}
          onChange={({ target }) => setAdded(target.value)}
        />
        <Button disabled={!added.trim()} onClick={add}>
          <Plus /> Add the category
        </Button>
      </Row>
    </>
  );
}
