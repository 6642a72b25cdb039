// The columns that several tables of documents share.
import { type DocumentProgress, STAGES } from '@/lib/model/progress';
import styles from './dashboard.module.css';
import type { Column } from './table';
import { STAGE_TITLES } from './wording';

export const NAME_COLUMN: Column<DocumentProgress> = {
  title: 'Document',
  text: ({ fileName }) => fileName,
  cell: ({ id, fileName, error }) => (
    <>
      <a href={`/document/?id=${id}`}>{fileName}</a>
      {error && <div className={styles.alarm}>Not counted: {error}</div>}
    </>
  ),
};

export const STAGE_COLUMN: Column<DocumentProgress> = {
  title: 'Stage',
  text: ({ stage }) => String(stage && STAGES.indexOf(stage)),
  cell: ({ stage }) =>
    stage ? (
      <span className={styles.stage} data-stage={stage}>
        {STAGE_TITLES[stage]}
      </span>
    ) : (
      <span className="muted">Shown once you have finished it</span>
    ),
};
