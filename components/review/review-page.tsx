'use client';

import { type ReactNode, useEffect, useState } from 'react';
import useSWRImmutable from 'swr/immutable';
import { REVIEW_LANGUAGES } from '@/lib/languages';
import { FINDING_KINDS } from '@/lib/model/release';
import type { CandidateView, ReviewView } from '@/lib/model/review';
import { type ApiError, request, useApi } from '../api/client';
import { Button } from '../ui/button';
import { Notice } from '../ui/feedback';
import { Field, Select, TextArea } from '../ui/field';
import { Row, Spacer, Stack } from '../ui/layout';
import { useLinkToken } from '../ui/use-link-token';
import { DocumentToReview } from './review-document';
import styles from './review.module.css';
import { type ReviewPaths, useReviewRequest } from './use-review-request';
import { explained, filled, useWords, WordsContext, wordsFor } from './words';

function Answer({
  paths,
  candidate: { hash, verdict, marks },
}: {
  paths: ReviewPaths;
  candidate: CandidateView;
}): ReactNode {
  const words = useWords();
  const [comment, setComment] = useState('');
  const { busy, error, send } = useReviewRequest(paths);
  const say = (approves: boolean): void => send('PUT', '/verdict', { hash, approves, comment });
  return (
    <Stack className={styles.answer}>
      <h3>{words.question}</h3>
      <Field label={words.message}>
        <TextArea rows={3} value={comment} onChange={({ target }) => setComment(target.value)} />
      </Field>
      <Row>
        <Button variant="primary" disabled={busy || marks.length > 0} onClick={() => say(true)}>
          {words.approve}
        </Button>
        <Button disabled={busy} onClick={() => say(false)}>
          {words.change}
        </Button>
      </Row>
      <Notice tone="error">{error}</Notice>
      <p role="status">
        <strong>{verdict && (verdict === 'approve' ? words.approved : words.objected)}</strong>
      </p>
      {marks.length > 0 && <p className="muted">{words.marked}</p>}
    </Stack>
  );
}

function Candidate({ link, candidate }: { link: string; candidate: CandidateView }): ReactNode {
  const words = useWords();
  const { id, title, access, documents, waived, marks } = candidate;
  const [openId, setOpenId] = useState<string | undefined>(documents[0]?.id);
  const paths = { link, candidate: `${link}/releases/${id}` };
  return (
    <Stack gap={4}>
      <h2 dir="auto">{title}</h2>
      <p>
        {words.intro} <strong>{words[access]}</strong>
      </p>
      {waived.length > 0 && (
        <Notice>
          {words.waived}
          <ul>
            {waived.map(({ kind, reason }, at) => (
              <li key={at}>
                <strong>{words[FINDING_KINDS[kind].part]}.</strong> <span dir="auto">{reason}</span>
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {documents.map(({ id: documentId, name }) => (
        <details key={documentId} className={styles.document} open={documentId === openId}>
          <summary
            onClick={(event) => {
              event.preventDefault();
              setOpenId(documentId === openId ? undefined : documentId);
            }}
          >
            {name}
          </summary>
          {documentId === openId && (
            <DocumentToReview
              paths={paths}
              documentId={documentId}
              marks={marks.filter((mark) => mark.documentId === documentId)}
            />
          )}
        </details>
      ))}
      <Answer paths={paths} candidate={candidate} />
    </Stack>
  );
}

function browserLanguage(): string {
  return REVIEW_LANGUAGES.find((tag) => navigator.language.startsWith(tag)) ?? 'en';
}

/** Where a reviewer's link leads. */
export function ReviewPage(): ReactNode {
  const token = useLinkToken();
  const entry = useSWRImmutable<{ id: string }, ApiError>(
    token === undefined ? null : ['review', token],
    () => request<{ id: string }>('POST', '/review', { token }),
  );
  const link = entry.data ? `/review/${entry.data.id}` : null;
  const view = useApi<ReviewView>(link);
  const error = entry.error ?? view.error;
  const data = error?.code === 'spent' ? undefined : view.data;
  const [chosen, choose] = useState<string>();
  const language =
    chosen ?? view.data?.language ?? (token === undefined ? 'en' : browserLanguage());
  const words = wordsFor(language);
  useEffect(() => void (document.documentElement.lang = language), [language]);
  return (
    <WordsContext value={words}>
      <main className={styles.page}>
        <Row>
          <h1>{data ? filled(words.hello, data.name) : 'Sotto'}</h1>
          <Spacer />
          <Select
            aria-label={words.chooseLanguage}
            value={language}
            onChange={({ target }) => choose(target.value)}
          >
            {REVIEW_LANGUAGES.map((tag) => (
              <option key={tag} value={tag} lang={tag}>
                {wordsFor(tag).language}
              </option>
            ))}
          </Select>
        </Row>
        {error ? (
          <Notice tone="error">{explained(words, error)}</Notice>
        ) : (
          !data && <p>{words.loading}</p>
        )}
        {data?.candidates.length === 0 && <p>{words.nothing}</p>}
        {data?.candidates.map((candidate) => (
          <Candidate key={candidate.id} link={link!} candidate={candidate} />
        ))}
      </main>
    </WordsContext>
  );
}
