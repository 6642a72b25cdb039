import { setTimeout as sleep } from 'node:timers/promises';
import type * as Y from 'yjs';
import type { DocumentSession } from '@/lib/collab/document-session';
import { syncName } from '@/lib/collab/names';
import { recordsOf } from '@/lib/collab/shapes';
import type { DocumentView } from '@/lib/model/api';
import type { Member } from './installation';

export interface Decided {
  id: string;
  at: number;
  savedAt?: number;
  /** When each colleague had it. */
  seenAt: number[];
}

const everybodys = new Map<string, Decided>();

/** A person who decides at a steady pace, through the session that the page uses. */
export class Annotator {
  readonly session: DocumentSession;
  readonly layerName: string;
  readonly decided: Decided[] = [];
  private readonly watched = new Set<Y.Doc>();
  private saved = 0;

  constructor(member: Member, document: DocumentView, url: string) {
    this.layerName = syncName({ kind: 'layer', documentId: document.id, ownerId: member.user.id });
    this.session = member.open(document, url);
    const layers = this.session['layers'];
    const own = layers.get(member.user.id)!;
    this.session.subscribe(() => {
      for (const { doc } of layers.values()) if (doc !== own.doc) this.watch(doc);
      while (this.saved < this.decided.length - own.unsaved)
        this.decided[this.saved++]!.savedAt = performance.now();
    });
  }

  get colleagues(): number {
    return this.watched.size;
  }

  async work(startMs: number, pauseMs: number, stop: AbortSignal): Promise<void> {
    for (await sleep(startMs); !stop.aborted; await sleep(pauseMs)) {
      const [at, start] = [performance.now(), this.decided.length];
      const range = { segmentId: 's0', start, end: start + 2 };
      this.session.showPresence({ selection: range });
      const { id } = this.session.decide([
        { ...range, kind: 'mention', verdict: 'hide', category: 'person' },
      ])[0]!;
      everybodys.set(id, { id, at, seenAt: [] });
      this.decided.push(everybodys.get(id)!);
    }
  }

  /** Whether all that was decided before then is saved, and with every colleague. */
  hasCaughtUpTo(time: number): boolean {
    return this.decided.every(
      ({ at, savedAt, seenAt }) => at > time || (savedAt && seenAt.length >= this.colleagues),
    );
  }

  private watch(doc: Y.Doc): void {
    if (this.watched.has(doc)) return;
    this.watched.add(doc);
    recordsOf(doc).observe(({ keysChanged }) => {
      for (const id of keysChanged as Set<string>)
        everybodys.get(id)?.seenAt.push(performance.now());
    });
  }
}
