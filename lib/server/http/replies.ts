import contentDisposition from 'content-disposition';

export interface FileReply {
  file: string;
  type: string;
  /** Set to have the browser save the file under this name. */
  downloadAs?: string;
}

/** An answer that the browser saves as a file of this name. */
export function attachment(body: BodyInit, type: string, fileName: string): Response {
  return new Response(body, {
    headers: { 'Content-Type': type, 'Content-Disposition': contentDisposition(fileName) },
  });
}

/** An answer with JSON that is already serialised, as by the background process. */
export function jsonResponse(json: Uint8Array | string): Response {
  return new Response(Buffer.from(json), { headers: { 'Content-Type': 'application/json' } });
}
