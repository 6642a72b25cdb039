// Lets people on different servers see each other in a document.
import type { Document } from '@hocuspocus/server';
import { applyAwarenessUpdate, encodeAwarenessUpdate } from 'y-protocols/awareness';
import type { Bus } from '../runtime/bus';

const ELSEWHERE = Symbol('another server');

type Change = Record<'added' | 'updated' | 'removed', number[]>;

function send(bus: Bus, { name, awareness }: Document, clients: number[]): void {
  if (clients.length > 0)
    bus.send(
      'presence',
      name,
      Buffer.from(encodeAwarenessUpdate(awareness, clients)).toString('base64'),
    );
}

/** Passes on who comes, moves and goes here, and asks who is there already. */
export function sharePresence(bus: Bus, document: Document): void {
  document.awareness.on('update', ({ added, updated, removed }: Change, origin: unknown) => {
    if (origin !== ELSEWHERE && origin !== 'timeout')
      send(bus, document, [...added, ...updated, ...removed]);
  });
  bus.send('who-is-here', document.name);
}

export function hearPresence(
  bus: Bus,
  documentNamed: (name: string) => Document | undefined,
): void {
  bus.on('presence', (name, update) => {
    const awareness = documentNamed(name)?.awareness;
    if (awareness) applyAwarenessUpdate(awareness, Buffer.from(update, 'base64'), ELSEWHERE);
  });
  bus.on('who-is-here', (name) => {
    const document = documentNamed(name);
    if (document) send(bus, document, [...document.awareness.getStates().keys()]);
  });
}
