import type * as Y from 'yjs';
import type { Decision, Draft } from '@/lib/model/decision';
import { change, decide, recordsOf } from './shapes';
import { keyForOneUse } from './tombstones';

interface Step {
  added: string[];
  removed: Decision[];
}

/**
 * Undo and redo of what one page has decided in a layer. A decision comes back under a new key,
 * since the old one may have been forgotten elsewhere.
 */
export class History {
  private readonly done: Step[] = [];
  private readonly undone: Step[] = [];
  private readonly cameBackAs = new Map<string, string>();

  constructor(private readonly layer: Y.Doc) {}

  decide(drafts: readonly Draft[], takeBack: readonly string[]): Decision[] {
    const removed = this.standing(takeBack);
    const decisions = decide(this.layer, drafts, takeBack);
    if (decisions.length + removed.length > 0) {
      this.done.push({ added: decisions.map(({ id }) => id), removed });
      this.undone.length = 0;
    }
    return decisions;
  }

  undo(): void {
    this.reverse(this.done, this.undone);
  }

  redo(): void {
    this.reverse(this.undone, this.done);
  }

  /** Passes over steps of which nothing is left, because another device has taken them back. */
  private reverse(from: Step[], to: Step[]): void {
    for (let step; (step = from.pop());) {
      const removed = this.standing(step.added.map((id) => this.latestKey(id)));
      const back = step.removed.map((record) => {
        const id = keyForOneUse();
        this.cameBackAs.set(record.id, id);
        return { ...record, id };
      });
      if (back.length + removed.length === 0) continue;
      to.push({ added: back.map(({ id }) => id), removed });
      return change(
        this.layer,
        back,
        removed.map(({ id }) => id),
      );
    }
  }

  private latestKey(id: string): string {
    while (this.cameBackAs.has(id)) id = this.cameBackAs.get(id)!;
    return id;
  }

  private standing(ids: readonly string[]): Decision[] {
    const records = recordsOf(this.layer);
    return [...new Set(ids)].flatMap((id) => (records.get(id) as Decision | undefined) ?? []);
  }
}
