import type { ReactNode } from 'react';
import type { ExampleResult } from '@/lib/detect/grammar/examples';
import type { TaggedWord } from '@/lib/detect/grammar/findings';
import { Card } from '../ui/layout';
import styles from './detection.module.css';

export function passes({ expected, found }: ExampleResult): boolean {
  return expected === found;
}

/** As CG-3 prints a word, with the rules that changed it. */
function printed({ form, readings, rules }: TaggedWord): string {
  const lines = readings.map((reading) => `    ${[...reading].slice(1).join(' ')}`);
  return [`"<${form}>"${rules.length > 0 ? `  # ${rules.join(', ')}` : ''}`, ...lines].join('\n');
}

/** The failing examples first. Each opens to show its words' readings. */
export function ExampleResults({ results }: { results: readonly ExampleResult[] }): ReactNode {
  if (results.length === 0) return null;
  return (
    <Card role="group" aria-label="Results">
      {results
        .toSorted((a, b) => Number(passes(a)) - Number(passes(b)))
        .map((result) => (
          <details key={result.line} className={styles.result}>
            <summary>
              {passes(result) ? '✓ ' : '✗ '}
              {result.expected}
              {!passes(result) && (
                <div className={styles.failing}>
                  Line {result.line} gives: {result.found}
                </div>
              )}
            </summary>
            <pre className={styles.readings}>{result.words.map(printed).join('\n')}</pre>
          </details>
        ))}
    </Card>
  );
}
