import { expect, test } from 'vitest';
import { statusTextOf } from './save-status';

test.each([
  [{ saved: true }, 'Saved'],
  [{}, 'Saving…'],
  [{ connection: 'offline' }, 'Offline · Saved on this device (2)'],
  [{ connection: 'offline', deviceFailed: true }, 'Not saved'],
  [{ serverFailed: true }, 'Saved on this device (2)'],
  [{ connection: 'signed-out' }, 'Saved on this device (2)'],
])('the status %j reads “%s”', (status, label) => {
  expect(statusTextOf({ connection: 'online', saved: false, unsaved: 2, ...status }).label).toBe(
    label,
  );
});
