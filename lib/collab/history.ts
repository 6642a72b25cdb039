import type * as Y from 'yjs';
import type { AnchorFor } from '@/lib/model/anchor';
import type { Decision, Draft, Ruling } from '@/lib/model/decision';
import * as shapes from './shapes';
import { labelOf } from './step-labels';
import { Store } from './store';
import type { FieldSwap, RecordSwap, Swap } from './swap';
import { keyForOneUse } from './tombstones';

export type UndoDirection = 'undo' | 'redo';

/** One thing that a person did. */
export interface HistoryStep {
  /** Describes the step to the user, as in "Undone: …". */
  label: string;
  swaps: Swap[];
  /**
   * Undoes or redoes the step's changes in other documents. The page calls it, since it is
   * asynchronous.
   */
  elsewhere?: (direction: UndoDirection) => Promise<void>;
}

/** What came of an undo or a redo. */
export interface Reversal {
  direction: UndoDirection;
  /** Absent if there was nothing to undo or redo. */
  step?: HistoryStep;
  /** How much of it was left as it is, because a colleague has changed that since. */
  overtaken?: 'part' | 'all';
}

interface OtherDocs {
  rulings?: Y.Doc;
  entities?: Y.Doc;
  anchorFor?: AnchorFor;
}

/**
 * Makes one page's changes to a layer, the rulings and the entities, and undoes and redoes them. A
 * restored decision gets a new key, since compaction may have dropped the old one elsewhere. The
 * store's state is the last undo or redo, until another change is made.
 */
export class History extends Store<Reversal | undefined> {
  private readonly steps: Record<UndoDirection, HistoryStep[]> = { undo: [], redo: [] };
  private readonly cameBackAs = new Map<string, string>();
  private gathering?: HistoryStep;
  private reversal?: Reversal;

  constructor(
    private readonly layer: Y.Doc | undefined,
    private readonly around: OtherDocs = {},
  ) {
    super(() => this.reversal);
  }

  /** The step that an undo would take back. */
  get lastStep(): HistoryStep | undefined {
    return this.steps.undo.at(-1);
  }

  decide(drafts: readonly Draft[], takeBack: readonly string[] = []): Decision[] {
    const { anchorFor } = this.around;
    const layer = this.docOf('layer');
    // Anchor the older decisions inside corrections first: once a correction is gone, nothing else
    // records their words.
    if (anchorFor && this.stillThere('layer', takeBack).some(({ kind }) => kind === 'correction'))
      shapes.addAnchors(layer, (range) => {
        const anchor = anchorFor(range);
        return anchor?.corrects && anchor;
      });
    const removed = this.stillThere('layer', takeBack);
    const added = shapes.decide(layer, drafts, takeBack, anchorFor);
    this.note({ part: 'layer', added, removed });
    return added;
  }

  rule(drafts: readonly Draft[], grounds: shapes.Grounds): Ruling[] {
    const added = shapes.ruleAll(this.docOf('rulings'), drafts, grounds, this.around.anchorFor);
    this.note({ part: 'rulings', added, removed: [] });
    return added;
  }

  editEntities(changes: readonly shapes.EntityChange[]): void {
    const added = changes.filter((each) => each.value !== this.valueNow(each));
    const removed = added.map((each) => ({ ...each, value: this.valueNow(each) }));
    if (added.length > 0) shapes.editEntities(this.docOf('entities'), added);
    this.note({ part: 'entities', added, removed });
  }

  /** Makes one step of all the changes that `work` makes before it returns. */
  asOneStep(label: string, work: () => void, elsewhere?: HistoryStep['elsewhere']): HistoryStep {
    const step: HistoryStep = { label, swaps: [], elsewhere };
    this.gathering = step;
    try {
      work();
    } finally {
      this.gathering = undefined;
      if (step.swaps.length > 0 || elsewhere) this.push(step);
    }
    return step;
  }

  undo(): Reversal {
    return this.move('undo', 'redo');
  }

  redo(): Reversal {
    return this.move('redo', 'undo');
  }

  /**
   * Reverses a step's swaps, and replaces them with those that would redo it. The step may be from
   * an earlier session on the same document. Returns whether a colleague's change was in the way.
   */
  reverse(step: HistoryStep): boolean {
    let isOvertaken = false;
    step.swaps = step.swaps.toReversed().flatMap((swap) => {
      const inverse = swap.part === 'entities' ? this.resetFields(swap) : this.swapBack(swap);
      isOvertaken ||= !inverse;
      return inverse && !isEmpty(inverse) ? [inverse] : [];
    });
    return isOvertaken;
  }

  /**
   * Undoes or redoes one step, skipping those that the user's other device has already taken back.
   * It stops at a step that a colleague has overtaken, since the key press meant for that step must
   * not undo an earlier one.
   */
  private move(direction: UndoDirection, opposite: UndoDirection): Reversal {
    for (let step; (step = this.steps[direction].pop());) {
      const isOvertaken = this.reverse(step);
      const isMoved = step.swaps.length > 0 || !!step.elsewhere;
      if (isMoved) this.steps[opposite].push(step);
      if (isOvertaken) return this.tell({ direction, step, overtaken: isMoved ? 'part' : 'all' });
      if (isMoved) return this.tell({ direction, step });
    }
    return this.tell({ direction });
  }

  /**
   * Reverses a swap and returns its inverse. Returns nothing if one of its rulings has been removed
   * since, or another ruling has seen it.
   */
  private swapBack({ part, added, removed }: RecordSwap): RecordSwap | undefined {
    const doc = this.docOf(part);
    const ids = added.map(({ id }) => this.latestKey(id));
    const present = this.stillThere(part, ids);
    if (part === 'rulings') {
      const seen = new Set(shapes.readRulings(doc).records.flatMap(({ saw }) => saw));
      if (present.length < ids.length || ids.some((id) => seen.has(id))) return undefined;
    }
    const back = removed.map((record) => {
      const id = keyForOneUse();
      this.cameBackAs.set(record.id, id);
      // What a ruling saw may have been undone and redone along with it.
      const saw = 'saw' in record && { saw: record.saw.map((each) => this.latestKey(each)) };
      return { ...record, ...saw, id };
    });
    if (back.length + present.length > 0) shapes.change(doc, back, ids);
    return { part, added: back, removed: present };
  }

  /**
   * Puts the fields back and returns the inverse swap. Returns nothing if one of them has been set
   * since.
   */
  private resetFields({ part, added, removed }: FieldSwap): FieldSwap | undefined {
    if (added.some((each) => each.value !== this.valueNow(each))) return undefined;
    shapes.editEntities(this.docOf(part), removed);
    return { part, added: removed, removed: added };
  }

  private note(swap: Swap): void {
    if (isEmpty(swap)) return;
    if (this.gathering) this.gathering.swaps.push(swap);
    else this.push({ label: labelOf(swap), swaps: [swap] });
  }

  private push(step: HistoryStep): void {
    this.steps.undo.push(step);
    this.steps.redo.length = 0;
    if (this.reversal) this.tell(undefined);
  }

  private tell<R extends Reversal | undefined>(reversal: R): R {
    this.reversal = reversal;
    this.changed();
    return reversal;
  }

  private docOf(part: Swap['part']): Y.Doc {
    const doc = part === 'layer' ? this.layer : this.around[part];
    if (!doc) throw new Error('This person has no access to that part of the work.');
    return doc;
  }

  private valueNow(field: shapes.EntityChange): string {
    return shapes.entityValueIn(this.docOf('entities'), field);
  }

  private latestKey(id: string): string {
    while (this.cameBackAs.has(id)) id = this.cameBackAs.get(id)!;
    return id;
  }

  private stillThere(part: RecordSwap['part'], ids: readonly string[]): Decision[] {
    const doc = this.docOf(part);
    return [...new Set(ids)].flatMap((id) => shapes.storedDecision(doc, id) ?? []);
  }
}

function isEmpty({ added, removed }: Swap): boolean {
  return added.length + removed.length === 0;
}
