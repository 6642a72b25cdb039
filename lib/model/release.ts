// Candidates and releases, as the API and the pages see them. Dates are ISO 8601 strings.
import { z } from 'zod';
import type { JobView } from './api';
import { mediaChoiceSchema } from './media-choice';
import type { TextRange } from './mention';

export const ACCESS_LEVELS = ['open', 'academic', 'request'] as const;
export type AccessLevel = (typeof ACCESS_LEVELS)[number];
export const ACCESS_LABELS: Record<AccessLevel, string> = {
  open: 'Open to anyone',
  academic: 'Signed-in academic users',
  request: 'On request',
};

/** By SPDX id. */
export const LICENCES = {
  'CC-BY-4.0': { name: 'Creative Commons Attribution 4.0 International', path: 'licenses/by/4.0' },
  'CC-BY-SA-4.0': {
    name: 'Creative Commons Attribution Share Alike 4.0 International',
    path: 'licenses/by-sa/4.0',
  },
  'CC-BY-NC-4.0': {
    name: 'Creative Commons Attribution Non Commercial 4.0 International',
    path: 'licenses/by-nc/4.0',
  },
  'CC-BY-NC-ND-4.0': {
    name: 'Creative Commons Attribution Non Commercial No Derivatives 4.0 International',
    path: 'licenses/by-nc-nd/4.0',
  },
  'CC0-1.0': { name: 'Creative Commons Zero v1.0 Universal', path: 'publicdomain/zero/1.0' },
} as const;

const line = z
  .string()
  .trim()
  .min(1, 'must not be empty')
  .max(300)
  .regex(/^\P{Cc}*$/u, 'must be one line');
export const proseSchema = z
  .string()
  .trim()
  .max(10_000)
  .regex(/^[^\0]*$/, 'must be text');

/** What a manager says of a candidate. All of it is published. */
export const releaseOptionsSchema = z
  .object({
    version: z.literal(1).default(1),
    title: line,
    description: proseSchema.default(''),
    creators: z.array(line).min(1, 'name at least one').max(100),
    publisher: line,
    doi: z
      .string()
      .regex(/^10\.\d{4,9}\/\S+$/, 'must look like 10.1234/abc')
      .optional(),
    /** With `own`, `terms` is the licence. */
    licence: z.enum([...(Object.keys(LICENCES) as (keyof typeof LICENCES)[]), 'own']),
    terms: proseSchema.default(''),
    withText: z.boolean().default(false),
    withVrt: z.boolean().default(false),
    withSentences: z.boolean().default(false),
    media: mediaChoiceSchema.optional(),
  })
  .refine(({ licence, terms }) => licence !== 'own' || terms, {
    path: ['terms'],
    message: 'must be given for a licence of your own',
  });
export type ReleaseOptions = z.infer<typeof releaseOptionsSchema>;

/** What the leak check can find. The titles quote nothing, so reviewers and readers see them. */
export const FINDING_KINDS = {
  later: { part: 'process', title: 'Something that was hidden later still shows' },
  name: { part: 'text', title: 'A hidden name is in a file' },
  opaque: { part: 'text', title: 'A picture or object cannot be searched' },
  audible: { part: 'audio', title: 'The original can be heard in a region' },
  spoken: { part: 'audio', title: 'A hidden mention can be heard' },
  unsure: { part: 'audio', title: 'Nobody has listened to an unsure place' },
  untyped: { part: 'audio', title: 'Nobody has listened to speech that is not typed' },
  unaligned: { part: 'audio', title: 'The transcript cannot be found in a recording' },
  untimed: { part: 'audio', title: 'A hidden mention has no time' },
  outside: { part: 'audio', title: 'A region lies outside the recording' },
  visible: { part: 'video', title: 'A masked area is not black' },
  unmasked: { part: 'video', title: 'A camera has no mask' },
  unconfirmed: { part: 'video', title: 'A proposed mask is undecided' },
  unreadable: { part: 'process', title: 'A decision cannot be read' },
  undecided: { part: 'process', title: 'Proposals are undecided' },
  disagreement: { part: 'process', title: 'Disagreements are open' },
  unfinished: { part: 'process', title: 'A document is not finished' },
  consent: { part: 'process', title: 'Consent is not recorded' },
} as const;
export type FindingKind = keyof typeof FINDING_KINDS;

/** Somewhere in a document: in its text, or at a time of its timeline. */
export interface Place {
  label: string;
  text?: TextRange;
  time?: number;
}

/** A finding lists no more of its places than this. */
export const MAX_PLACES = 20;

/** Something that the leak check found. It may quote the original, so only managers see it. */
export interface Finding {
  /** Stays the same in the next candidate if the finding does, so that its waiver carries over. */
  id: string;
  kind: FindingKind;
  message: string;
  documentId?: string;
  places: Place[];
}

export interface WaivedFinding {
  kind: FindingKind;
  reason: string;
}

export interface ReleaseView extends JobView {
  id: string;
  projectId: string;
  number: number;
  stage: 'candidate' | 'review' | 'superseded' | 'published';
  step: string | null;
  access: AccessLevel;
  options: ReleaseOptions;
  documentIds: string[];
  /** SHA-256 of the package's manifest. */
  hash: string | null;
  bytes: number | null;
  createdAt: string;
}

export interface ReviewerState {
  id: string;
  name: string;
  required: boolean;
  revoked: boolean;
  verdict?: 'approve' | 'change';
  comment?: string;
  marks: { id: string; documentId: string; comment: string; place: Place }[];
}

interface AccessRequestView {
  id: string;
  name: string;
  email: string;
  purpose: string;
  granted: boolean | null;
}

export interface ReleaseDetail extends ReleaseView {
  findings: (Finding & { waiver?: { reason: string; by: string } })[];
  notices: string[];
  reviewers: ReviewerState[];
  /** Why it cannot be published or, once it is, downloaded. */
  blockers: string[];
  requests: AccessRequestView[];
  downloads: number;
  hasOriginals: boolean;
  /** Set while it is being held against the latest decisions, so findings may still come. */
  isChecking?: true;
}

export interface ParticipantView {
  id: string;
  name: string;
  documentIds: string[];
  given: AccessLevel[];
  withdrawn: AccessLevel[];
}

/** A published release, as anyone with its address sees it. */
export interface PublicationView extends Pick<
  ReleaseOptions,
  'title' | 'description' | 'creators' | 'publisher' | 'doi'
> {
  licence: string;
  access: AccessLevel;
  bytes: number;
  hash: string;
  /** What stands between this visitor and the download. */
  gate: 'none' | 'withdrawn' | 'sign-in' | 'not-academic' | 'ask' | 'waiting' | 'refused';
}

/** The team is warned for at least this long before a project's originals are deleted. */
export const MIN_WARNING_DAYS = 7;
export const WARNING_DAYS = 30;
