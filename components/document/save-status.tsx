import { Check, CircleAlert, CloudOff, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SyncStatus } from '@/lib/collab/session-state';
import { useSessionState } from '../workspace/context';
import styles from './document.module.css';

interface StatusText {
  tone: 'calm' | 'warning' | 'error';
  label: string;
  /** What has happened and what to do, where the label is not enough. */
  advice?: string;
}

/** The label is a plain "Saved" only when the server's database has everything. */
export function statusTextOf({
  connection,
  saved,
  unsaved,
  deviceFailed,
  serverFailed,
}: SyncStatus): StatusText {
  const stuck = connection !== 'online' || serverFailed;
  const label = saved ? 'Saved' : `Saved on this device (${unsaved})`;
  if (!saved && stuck && deviceFailed) {
    const advice =
      'This browser cannot store your decisions, and the server does not have them yet. Keep this tab open until it says “Saved”.';
    return { tone: 'error', label: 'Not saved', advice };
  }
  if (connection === 'signed-out') {
    return {
      tone: 'error',
      label,
      advice: 'You are signed out. Reload the page and sign in to go on.',
    };
  }
  if (connection === 'refused') {
    const advice =
      'This document was deleted, or your roles have changed. Reload the page, or ask the project’s manager.';
    return { tone: 'error', label, advice };
  }
  if (serverFailed && !saved) {
    const advice =
      'The server cannot write to its database. It keeps trying. Tell whoever runs it.';
    return { tone: 'error', label, advice };
  }
  if (connection === 'offline') return { tone: 'warning', label: `Offline · ${label}` };
  return { tone: 'calm', label: saved ? label : 'Saving…' };
}

export function SaveStatus(): ReactNode {
  const { status } = useSessionState();
  const { tone, label } = statusTextOf(status);
  const Icon = { calm: status.saved ? Check : RefreshCw, warning: CloudOff, error: CircleAlert }[
    tone
  ];
  return (
    <span className={styles.status} data-tone={tone} role="status" aria-label="Saving">
      <Icon />
      {label}
    </span>
  );
}
