// One person's open document, without React: the real session, the view's store and its worker's
// code, and the functions behind the workspace's keys.
import { ViewComputer } from '@/components/view/compute';
import { currentWorkFor } from '@/components/view/current-work';
import type { ProjectData } from '@/components/view/messages';
import { editsOf } from '@/components/view/view';
import { viewOf, ViewStore } from '@/components/view/view-store';
import type { DocumentSession } from '@/lib/collab/document-session';
import { replaced } from '@/lib/formats/patch/pieces';
import type { Content } from '@/lib/model/segment';
import { foldCorrections, withCorrections } from '@/lib/plan/corrections';
import { effectiveDecisions } from '@/lib/plan/effective-decisions';
import { loadAssetFromDisk } from '@/lib/system/assets';

/** A socket that never opens. */
export class NoSocket {
  addEventListener() {}
  removeEventListener() {}
  close() {}
}

export class Page {
  /** What the rest of the project said, when this page last heard from the server. */
  projectData: ProjectData;
  private readonly computer = new ViewComputer(loadAssetFromDisk);
  private readonly store = new ViewStore((request) =>
    this.computer.answer(request).catch((error) => ({ error: error.stack })),
  );
  private readonly currentWork;

  constructor(
    readonly session: DocumentSession,
    private readonly userId: string,
    readonly source: Content,
  ) {
    session.setSource(source);
    this.currentWork = currentWorkFor(source, []);
  }

  /** What the keys work on, once the view has caught up. */
  async workspace() {
    const { session, source, store, projectData } = this;
    const { layers, rulings, edits } = this.currentWork(session.getState().work);
    const effective = effectiveDecisions(layers, rulings);
    const content = withCorrections(source, effective);
    // With new proposals, the store never waits for a pause in the keys.
    const sources = { content, found: [], projectData, edits, effective, layers };
    await new Promise((resolve) => {
      const stop = store.subscribe(() => resolve(stop()));
      store.update(sources);
    });
    const view = viewOf(sources, store.getState());
    if (view.error) throw new Error(view.error);
    const own = layers.find(({ ownerId }) => ownerId === this.userId)?.decisions ?? [];
    return { session, source, content, view, own, canDecide: true };
  }

  /** The preview of each of the source's segments that a reader sees. */
  async preview() {
    const { content, view } = await this.workspace();
    const edits = foldCorrections(content, view.marks.flatMap(editsOf));
    return this.source.segments
      .filter(({ hidden }) => !hidden)
      .map(({ id, text }) =>
        replaced(
          text,
          edits.filter(({ segmentId }) => segmentId === id),
        ),
      );
  }
}
