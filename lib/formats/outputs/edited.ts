import { groupBy } from '@/lib/model/group-by';
import type { Edit } from '@/lib/model/mention';
import { byPosition } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { replaced } from '../patch/pieces';

/** A document as it reads with its edits made. */
export class EditedContent {
  private readonly edits: Map<string, Edit[]>;
  private readonly children: Map<string | undefined, Segment[]>;
  private readonly hiddenByText: Map<string, Segment[]>;
  private readonly speakers = new Map<string, string>();

  constructor(content: Content, edits: readonly Edit[]) {
    this.edits = groupBy(edits.toSorted(byPosition), ({ segmentId }) => segmentId);
    this.children = groupBy(content.segments, ({ parentId }) => parentId);
    const hidden = content.segments.filter((segment) => segment.hidden);
    this.hiddenByText = groupBy(hidden, ({ text }) => text);
  }

  editsOf({ id }: Segment): readonly Edit[] {
    return this.edits.get(id) ?? [];
  }

  textOf(segment: Segment): string {
    return replaced(segment.text, this.editsOf(segment));
  }

  /** Without a parent: the segments that have none. */
  childrenOf(parent?: Segment): readonly Segment[] {
    return this.children.get(parent?.id) ?? [];
  }

  descendantsOf(parent: Segment): Segment[] {
    return this.childrenOf(parent).flatMap((child) => [child, ...this.descendantsOf(child)]);
  }

  /**
   * The speaker's label with its edits made. A label that is not a segment could not be reviewed by
   * anyone, so it is replaced by a number.
   */
  speakerOf({ speaker }: Segment): string {
    if (!speaker) return '';
    if (!this.speakers.has(speaker)) {
      const fields = this.hiddenByText.get(speaker) ?? [];
      const field = fields.find((each) => this.editsOf(each).length > 0) ?? fields[0];
      this.speakers.set(speaker, field ? this.textOf(field) : `Speaker ${this.speakers.size + 1}`);
    }
    return this.speakers.get(speaker)!;
  }
}
