// A JSON Schema, as the reference page words it.
import { type JsonSchema, SCHEMA_PREFIX } from '@/lib/model/openapi';

export type Schemas = Record<string, JsonSchema>;

function nameOf({ $ref }: JsonSchema): string | undefined {
  return $ref?.slice(SCHEMA_PREFIX.length);
}

function choicesOf({ anyOf, oneOf }: JsonSchema): JsonSchema[] | undefined {
  return anyOf ?? oneOf;
}

export function typeOf(schema: JsonSchema): string {
  const { type = 'anything', format, items, prefixItems } = schema;
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  const choices = choicesOf(schema)?.map(typeOf) ?? values?.map((each) => JSON.stringify(each));
  if (choices) return [...new Set(choices)].join(' | ');
  if (prefixItems) return `[${(prefixItems as JsonSchema[]).map(typeOf).join(', ')}]`;
  if (items) return `list of ${typeOf(items as JsonSchema)}`;
  return nameOf(schema) ?? (format === 'binary' ? 'file' : (format ?? [type].flat().join(' | ')));
}

export function limitsOf(schema: JsonSchema): string[] {
  const limits: [unknown, string][] = [
    [schema.minimum, 'at least %'],
    [schema.maximum, 'at most %'],
    [schema.maxLength, 'up to % characters'],
    [schema.maxItems, 'up to % items'],
    [schema.default, 'default %'],
  ];
  return limits.flatMap(([value, words]) =>
    value === undefined ? [] : words.replace('%', () => JSON.stringify(value)),
  );
}

/** The objects that a value may be or hold, whose fields are then listed. */
export function objectsIn(schema: JsonSchema, named: Schemas): JsonSchema[] {
  if (schema.properties) return Object.keys(schema.properties).length > 0 ? [schema] : [];
  const name = nameOf(schema);
  const inner = name
    ? [named[name]]
    : (choicesOf(schema) ?? [schema.items, schema.additionalProperties]);
  return inner.flatMap((each) =>
    each && each !== true ? objectsIn(each as JsonSchema, named) : [],
  );
}
