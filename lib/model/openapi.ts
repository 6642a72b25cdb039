// The part of OpenAPI 3.1 that the server writes and the reference page reads.
import type { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** By media type. A file has no schema. */
export type MediaTypes = Record<string, { schema?: JsonSchema }>;

export interface Parameter {
  name: string;
  in: 'path' | 'query';
  required: boolean;
  description?: string;
  schema: JsonSchema;
}

export interface Operation {
  operationId: string;
  tags: [string];
  summary: string;
  description: string;
  security: Record<string, []>[];
  parameters: Parameter[];
  requestBody?: { required: boolean; content: MediaTypes };
  /** By status. `default` is a refusal. */
  responses: Record<string, { description: string; content?: MediaTypes }>;
}

export interface OpenApiDocument {
  openapi: '3.1.0';
  info: { title: string; version: string; description: string };
  servers: { url: string }[];
  tags: { name: string }[];
  /** By path, and then by method in lower case. */
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes: Record<string, object> };
}

export const SCHEMA_PREFIX = '#/components/schemas/';
