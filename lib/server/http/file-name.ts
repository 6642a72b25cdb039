/** The name without its folders, and without what a database or a header could not hold. */
export function safeFileName(name: string): string {
  return name
    .replace(/^.*[/\\]/s, '')
    .normalize()
    .replace(/\p{Cc}/gu, '_');
}
