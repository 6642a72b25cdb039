import { invalid } from './errors';

export function isForm(type: string): boolean {
  return /^multipart\/form-data/i.test(type);
}

/**
 * Reads a form in memory as if it had come as JSON: a file becomes `{name, base64}`, and a field
 * is parsed where `holdsJson` says so.
 */
export async function fieldsIn(
  body: Uint8Array<ArrayBuffer>,
  type: string,
  holdsJson: (name: string, value: string) => boolean,
): Promise<Record<string, unknown>> {
  const form = await new Response(body, { headers: { 'Content-Type': type } })
    .formData()
    .catch(() => Promise.reject(invalid('The request’s body is not a whole form.')));
  const fields = new Map<string, unknown>();
  for (const [name, value] of form) {
    if (fields.has(name)) throw invalid(`${name}: must be given once`);
    if (typeof value !== 'string') {
      const base64 = Buffer.from(await value.arrayBuffer()).toString('base64');
      fields.set(name, { name: value.name, base64 });
      continue;
    }
    if (value.includes('\ufffd')) throw invalid(`${name}: must be in UTF-8`);
    try {
      fields.set(name, holdsJson(name, value) ? JSON.parse(value) : value);
    } catch {
      throw invalid(`${name}: must be JSON`);
    }
  }
  return Object.fromEntries(fields);
}
