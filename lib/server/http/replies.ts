import contentDisposition from 'content-disposition';

export interface FileReply {
  file: string;
  type: string;
  /** Set to have the browser save the file under this name. */
  downloadAs?: string;
}

/** Text for the browser to save under a name. */
export function attachment(body: BodyInit, type: string, fileName: string): Response {
  return new Response(body, {
    headers: { 'Content-Type': type, 'Content-Disposition': contentDisposition(fileName) },
  });
}

/** JSON that another process has written. */
export function jsonResponse(json: Uint8Array | string): Response {
  return new Response(Buffer.from(json), { headers: { 'Content-Type': 'application/json' } });
}
