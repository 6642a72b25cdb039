import type { ReactNode } from 'react';
import useSWR from 'swr';
import { type ApiError, request } from '../api/client';
import { Loaded } from '../api/loaded';
import { Progress } from '../ui/feedback';
import { Row, Spacer, Stack } from '../ui/layout';
import { Download } from './download';
import type { SectionProps } from './section-props';

export function Agreement({ project }: SectionProps): ReactNode {
  const path = `/projects/${project.id}/agreement`;
  // The report reads every finished layer, so it is not fetched again each time the window gets the
  // focus.
  const answer = useSWR<{ markup: string }, ApiError>(path, () => request('GET', path), {
    dedupingInterval: 0,
    revalidateOnFocus: false,
    shouldRetryOnError: false,
  });
  return (
    <Stack gap={4}>
      <Row>
        {answer.isValidating ? (
          <Progress label="Comparing everybody’s work" />
        ) : (
          <p className="muted">
            These files name people and documents. The copy in an export does not.
          </p>
        )}
        <Spacer />
        {['html', 'csv', 'json'].map((format) => (
          <Download key={format} path={path} format={format} />
        ))}
      </Row>
      <Loaded from={answer}>
        {/* The page of an export, from the one template that escapes all that users wrote. */}
        {({ markup }) => <div dangerouslySetInnerHTML={{ __html: markup }} />}
      </Loaded>
    </Stack>
  );
}
