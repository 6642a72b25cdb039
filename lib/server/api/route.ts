import type { IncomingMessage } from 'node:http';
import type { z } from 'zod';
import type { Action } from '@/lib/model/role';
import type { ReviewLink } from '../db/database';
import type { FileReply } from '../http/replies';
import type { Membership, User } from '../permissions';
import type { Limits } from './limits';
import type { Services } from './services';

export interface Call extends Services {
  limits: Limits;
  request: IncomingMessage;
  /** The same request as a Fetch API `Request`, which some libraries need. */
  webRequest: Request;
  /** A parameter of the route's path. */
  param(name: string): string;
  /** The JSON body, unchecked. */
  json(): Promise<unknown>;
  setCookies(from: Headers): void;
}

/** What was sent, as the route's own schemas have checked it. */
export interface Input<Body = unknown, Query = unknown> {
  body(): Promise<Body>;
  query: Query;
}

export type MemberCall = Call & Membership & { user: User };

export type Reply = Response | FileReply;

/** For each kind of access, what is then known of the caller. */
type Callers = Record<Action, { user: User } & Membership> & {
  anyone: { user?: User };
  'signed-in': { user: User };
  'review-link': { link: ReviewLink };
};
export type Access = keyof Callers;

/** What a route answers when it succeeds. */
export interface SuccessResponse {
  /** The default is 200. */
  status?: number;
  json?: z.ZodType;
  /** The media types of the files that it may send. */
  files?: readonly string[];
}

interface Declaration<A extends Access, Body, Query, Needs> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** A `GET` that is answered only as `HEAD`. */
  headOnly?: boolean;
  path: string;
  /** An action is checked against the `:projectId`, `:documentId`, `:trackId`, `:exportId` or `:releaseId` in the path. */
  access: A;
  /**
   * Refuses API tokens, so that a token cannot be used to gain more rights or to outlive its
   * expiry.
   */
  noToken?: true;
  /** The route takes a link's secret, so calls with a wrong one are counted and limited. */
  takesSecret?: true;
  summary: string;
  description?: string;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** The fields of a multipart form that the route takes in place of JSON. */
  form?: z.ZodType;
  /** The default is 204, with no content. */
  response?: SuccessResponse;
  handle: (call: Call & Needs & Callers[A] & Input<Body, Query>) => Promise<Reply>;
}

/** `Needs` is what its handler must be given beyond `Services`. */
export type Route<Needs = unknown> = {
  [A in Access]: Declaration<A, unknown, unknown, Needs>;
}[Access];

/**
 * A route under `/api/v1`. It cannot be declared without saying who may use it, and the schemas
 * that check its input are those of the OpenAPI document.
 */
export function route<A extends Access, Body = never, Query = never, Needs = unknown>(
  declaration: Declaration<A, Body, Query, Needs>,
): Route<Needs> {
  return declaration as Route<Needs>;
}

export function created(body: unknown): Response {
  return Response.json(body, { status: 201 });
}

export function noContent(): Response {
  return new Response(null, { status: 204 });
}

/**
 * A link to send to someone. Without `SOTTO_URL` it is only a path, and the page adds its own
 * origin.
 */
export function linkTo({ settings }: Call, path: string): string {
  return settings.publicUrl ? new URL(path, settings.publicUrl).href : path;
}
