// Checks each socket message before Hocuspocus sees it. Yjs applies an update as it reads it, so a
// malformed one could leave a document half changed, for everybody and for good.
import { MessageType } from '@hocuspocus/server';
import * as decoding from 'lib0/decoding';
import * as Y from 'yjs';

export const SYNC_STEP_1 = 0;
const SYNC_STEP_2 = 1;
const SYNC_UPDATE = 2;
const MAPS: readonly unknown[] = ['records', 'anchors', 'meta'];
/**
 * Hocuspocus uses a document's name as a key of plain objects, so `__proto__` must not pass.
 * Whether the document exists is checked later.
 */
const NAME = /^\w{1,20}:[\w:-]{0,200}$/;
const MAX_CLOCK = 2 ** 32;
const MAX_DEPTH = 12;
const MAX_PRESENCE_BYTES = 256 * 1024;

function isShallow(value: unknown, depth = MAX_DEPTH): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return true;
  return depth > 0 && Object.values(value).every((each) => isShallow(each, depth - 1));
}

/** Sotto's documents hold nothing but plain values in three maps. */
function isMapEntry(item: Y.Item): boolean {
  const { id, origin, rightOrigin, parent, parentSub, content } = item;
  const isPlaced = origin
    ? origin.client !== id.client || origin.clock < id.clock
    : MAPS.includes(parent) && parentSub !== null;
  const isPlain =
    content instanceof Y.ContentDeleted ||
    (content instanceof Y.ContentAny && isShallow(content.arr));
  return isPlaced && isPlain && !rightOrigin;
}

export function isWellFormedUpdate(update: Uint8Array): boolean {
  const isSpan = (clock: number, length: number): boolean =>
    length > 0 && clock + length <= MAX_CLOCK;
  try {
    const { structs, ds } = Y.decodeUpdate(update);
    const runs = structs.filter(({ id }, at) => {
      const before = structs[at - 1];
      return before?.id.client !== id.client || before.id.clock + before.length !== id.clock;
    });
    return (
      new Set(runs.map(({ id }) => id.client)).size === runs.length &&
      structs.every(
        (each) =>
          Number.isSafeInteger(each.id.client) &&
          isSpan(each.id.clock, each.length) &&
          (each instanceof Y.Skip || (each instanceof Y.Item && isMapEntry(each))),
      ) &&
      [...ds.clients.values()].flat().every(({ clock, len }) => isSpan(clock, len))
    );
  } catch {
    return false;
  }
}

function isPresence(update: Uint8Array): boolean {
  if (update.length > MAX_PRESENCE_BYTES) return false;
  const decoder = decoding.createDecoder(update);
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    const [client, clock] = [decoding.readVarUint(decoder), decoding.readVarUint(decoder)];
    if (!Number.isSafeInteger(client + clock)) return false;
    if (!isShallow(JSON.parse(decoding.readVarString(decoder)))) return false;
  }
  return true;
}

/** Node's buffers are parts of larger ones, and lib0 would read on beyond their end. */
function readBytes(decoder: decoding.Decoder): Uint8Array {
  const length = decoding.readVarUint(decoder);
  if (!(decoder.pos + length <= decoder.arr.length)) throw new RangeError('It is cut short.');
  return new Uint8Array(decoding.readUint8Array(decoder, length));
}

function isAllowed(decoder: decoding.Decoder): boolean {
  switch (decoding.readVarUint(decoder) as MessageType) {
    case MessageType.Sync:
    case MessageType.SyncReply: {
      const [step, bytes] = [decoding.readVarUint(decoder), readBytes(decoder)];
      if (step === SYNC_STEP_1) return !!Y.decodeStateVector(bytes);
      return (step === SYNC_STEP_2 || step === SYNC_UPDATE) && isWellFormedUpdate(bytes);
    }
    case MessageType.Awareness:
      return isPresence(readBytes(decoder));
    case MessageType.Auth:
      return decoding.readVarUint(decoder) === 0 && !!readBytes(decoder);
    case MessageType.QueryAwareness:
    case MessageType.CLOSE:
      return true;
    // Other types are refused: with them, Hocuspocus would let even a read-only client speak as the
    // server.
    default:
      return false;
  }
}

/** The Yjs document that a message is for, if it is one that Sotto's own client could have sent. */
export function checkedDocumentName(message: Uint8Array): string | undefined {
  try {
    const decoder = decoding.createDecoder(message);
    const name = new TextDecoder().decode(readBytes(decoder));
    return NAME.test(name) && isAllowed(decoder) ? name : undefined;
  } catch {
    return undefined;
  }
}
