import type { ReactNode } from 'react';
import { CopyButton } from './copy-button';
import { Notice } from './feedback';
import { Field, Input } from './field';
import { Stack } from './layout';

/** A link to pass on. `address` may lack its origin. */
export function LinkToCopy({
  label,
  hint,
  address,
  autoFocus = true,
}: {
  autoFocus?: boolean;
  label: string;
  hint: string;
  address: string;
}): ReactNode {
  const link = new URL(address, location.origin);
  return (
    <Stack gap={4}>
      <Field label={label} hint={hint}>
        <Input
          readOnly
          autoFocus={autoFocus}
          value={link.href}
          onFocus={({ target }) => target.select()}
        />
      </Field>
      {['localhost', '127.0.0.1', '[::1]'].includes(link.hostname) && (
        <Notice>
          This address works on this computer only. For people elsewhere, start Sotto with --host
          and open it by the machine’s name.
        </Notice>
      )}
      <CopyButton text={link.href} label="Copy the link" />
    </Stack>
  );
}
