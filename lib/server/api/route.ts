import type { IncomingMessage } from 'node:http';
import type { z } from 'zod';
import type { Action } from '@/lib/model/role';
import type { User } from '../accounts/accounts';
import type { ReviewLink } from '../db/database';
import type { FileReply } from '../http/files';
import type { Limits } from './limits';
import type { Provider } from '../oidc/provider';
import type { Membership } from '../permissions/membership';
import type { Services } from './services';
import type { TextRunner } from '../text/runner';

/** What the API keeps for itself, beside the server's services. */
export interface ApiServices extends Services {
  limits: Limits;
  texts: TextRunner;
  /** The institution's sign-in, if one is set up. */
  provider?: Provider;
}

export interface Call extends ApiServices {
  request: IncomingMessage;
  /** The same request, for libraries that take the web's kind. */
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
export interface Success {
  /** Without it, 200. */
  status?: number;
  json?: z.ZodType;
  /** The media types of the files that it may send. */
  files?: readonly string[];
}

interface Declaration<A extends Access, Body, Query> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** A `GET` that is answered only as `HEAD`. */
  headOnly?: boolean;
  path: string;
  /** An action is checked against the `:projectId`, `:documentId`, `:trackId`, `:exportId` or `:releaseId` in the path. */
  access: A;
  /** Refuses an API token: it must not be able to widen or outlast its own rights. */
  noToken?: true;
  /** It takes a link's secret, so calls with a wrong one are counted and limited. */
  takesSecret?: true;
  summary: string;
  description?: string;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** The fields of a multipart form that it takes in place of JSON. */
  form?: z.ZodType;
  /** Without it, 204 and no content. */
  response?: Success;
  handle(call: Call & Callers[A] & Input<Body, Query>): Promise<Reply>;
}

export type Route = { [A in Access]: Declaration<A, unknown, unknown> }[Access];

/**
 * A route under `/api/v1`. It cannot be declared without saying who may use it, and the schemas
 * that check its input are those of the OpenAPI document.
 */
export function route<A extends Access, Body = never, Query = never>(
  declaration: Declaration<A, Body, Query>,
): Route {
  return declaration as Route;
}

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
