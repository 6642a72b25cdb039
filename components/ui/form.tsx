import type { ReactNode } from 'react';
import { Button } from './button';
import { Notice } from './feedback';
import { Row, Spacer, Stack } from './layout';
import { useTask } from './use-task';

interface FormProps {
  /** The words on the button. */
  action: string;
  danger?: boolean;
  disabled?: boolean;
  /** Shown beside the button. */
  aside?: ReactNode;
  /** If it fails, its message is shown and what was typed stays. */
  onSubmit(fields: Record<string, FormDataEntryValue>): Promise<unknown>;
  children: ReactNode;
}

export function Form({
  action,
  danger,
  disabled,
  aside,
  onSubmit,
  children,
}: FormProps): ReactNode {
  const { busy, error, run } = useTask();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const fields = Object.fromEntries(new FormData(event.currentTarget));
        run(() => onSubmit(fields));
      }}
    >
      <Stack gap={4}>
        {children}
        <Notice tone="error">{error}</Notice>
        <Row>
          {aside}
          <Spacer />
          <Button type="submit" variant={danger ? 'danger' : 'primary'} disabled={busy || disabled}>
            {action}
          </Button>
        </Row>
      </Stack>
    </form>
  );
}
