import type { IncomingMessage } from 'node:http';
import type { z } from 'zod';
import type { Action } from '@/lib/model/role';
import type { User } from '../accounts';
import type { ReviewLink } from '../db';
import type { FileReply } from '../http/files';
import type { Membership } from '../permissions';
import type { Services } from '../services';

export interface Call extends Services {
  request: IncomingMessage;
  /** The same request, for libraries that take the web's kind. */
  webRequest: Request;
  /** A parameter of the route's path. */
  param(name: string): string;
  query(name: string): string | undefined;
  /** The JSON body, checked. */
  body<T>(schema: z.ZodType<T>): Promise<T>;
  setCookies(from: Headers): void;
}

export type MemberCall = Call & Membership & { user: User };

export type Reply = Response | FileReply;

type Handled<Access, Known> = {
  access: Access;
  handle(call: Call & Known): Promise<Reply>;
};

/**
 * A route under `/api/v1`. It cannot be declared without saying who may use it. An action is
 * checked against the `:projectId`, `:documentId`, `:trackId`, `:exportId` or `:releaseId` in the path.
 */
export type Route = { method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'; path: string } & (
  | Handled<'anyone', { user?: User }>
  | Handled<'signed-in', { user: User }>
  | Handled<'review-link', { link: ReviewLink }>
  | Handled<Action, { user: User } & Membership>
);

export function created(body: unknown): Response {
  return Response.json(body, { status: 201 });
}

export function noContent(): Response {
  return new Response(null, { status: 204 });
}

/** A link to pass on. Without a public address, the page completes it with its own. */
export function linkTo({ settings }: Call, path: string): string {
  return settings.publicUrl ? new URL(path, settings.publicUrl).href : path;
}
