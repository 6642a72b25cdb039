// Plays a history twice over: on real pages, and in the model's ledgers.
import { correcting } from '@/components/decisions/changes';
import { decideAll, refine, rule, takeBack, withhold } from '@/components/decisions/verdicts';
import { merge, setField } from '@/components/entities/entity-actions';
import { markAt } from '@/components/workspace/navigation';
import { DOCUMENTS, nameOf, windowOf } from './corpus';
import { JUDGE, OWN_ENTITIES, PEOPLE } from './histories';
import * as ledgers from './ledger';
import type { Page } from './page';
import { Verifier } from './verify';

/** The server and the network, real or not. People and documents are numbers. */
export interface World {
  pages: Page[][];
  setOnline(person: number, isOnline: boolean): void;
  /** Resolves when those who are online have all of each other's work. */
  settle(): Promise<void>;
  /** Gives the pages of those who are online the project as the server has it. */
  inform(): Promise<void>;
  setScheme(name: string): Promise<void>;
  remove(document: number): Promise<void>;
  /** The files of an export, by their paths. */
  export(documents: number[]): Promise<Record<string, Uint8Array>>;
}

/** What one person has said on one page. */
interface Said {
  ledger: ledgers.Ledger;
  mergedInto?: string;
  typed?: string;
}

function rangeOf(slots: readonly string[], segmentId: string, from: number, to = from) {
  const start = slots.slice(0, from).reduce((sum, words) => sum + words.length + 1, 0);
  return { segmentId, start, end: start + slots.slice(from, to + 1).join(' ').length };
}

function segmentsOn({ segments }, tier: string) {
  const isPlain = !segments.some((each) => each.tier === 'speech');
  return segments.filter(
    (each) => !each.hidden && !each.corrects && (isPlain || each.tier === tier),
  );
}

function rangeAt(content, sheet: ledgers.Sheet, { row, slot, side }: ledgers.Place) {
  const { rows, translations } = DOCUMENTS[sheet.document];
  const { id } = segmentsOn(content, 'speech')[row];
  if (side === 'old') return rangeOf(rows[row].slots, id, slot);
  if (side === 'translation')
    return rangeOf(translations[row], segmentsOn(content, side)[row].id, slot);
  if (side === 'word')
    return rangeOf([rows[row].slots[slot]], segmentsOn(content, side)[row * 5 + slot].id, 0);
  const correction = content.segments.find(({ corrects }) => corrects?.segmentId === id);
  return rangeOf(sheet.correctionOf(row).slots, correction.id, slot);
}

class Game {
  private readonly people = PEOPLE.map(() => ({
    isOnline: true,
    /** The document that they last worked in, and so the page on which they undo. */
    document: 0,
    pages: DOCUMENTS.map(() => ({ now: { ledger: [] } as Said, undo: [], redo: [] })),
    /** By person and document, what the server had when they were last online. */
    heard: [] as Said[][],
  }));
  private stored: Said[][] = PEOPLE.map(() => DOCUMENTS.map(() => ({ ledger: [] })));
  private readonly removed = new Set<number>();
  private readonly verifier = new Verifier();
  private last = { document: 0, place: { row: 0, slot: 1, side: 'old' } };
  private scheme = 'numbered';

  constructor(private readonly world: World) {}

  async settle() {
    await this.world.settle();
    this.stored = this.people.map(({ isOnline, pages }, by) =>
      pages.map(({ now }, at) => (isOnline && !this.removed.has(at) ? now : this.stored[by][at])),
    );
    for (const person of this.people) if (person.isOnline) person.heard = this.stored;
  }

  private note(by: number, document: number, changes: Partial<Said>) {
    const page = this.people[by].pages[document];
    this.people[by].document = document;
    if (Object.entries(changes).every(([key, value]) => page.now[key] === value)) return;
    Object.assign(page, {
      now: { ...page.now, ...changes },
      undo: [...page.undo, page.now],
      redo: [],
    });
  }

  /** Selects a place for an action on text. `act` presses the key, and gives the new ledger. */
  private async onText({ by, stays, ...wanted }, act) {
    const isNear = stays !== 'no' && !this.removed.has(this.last.document);
    const document = isNear ? this.last.document : wanted.document;
    if (this.removed.has(document)) return;
    const { pages, heard } = this.people[by];
    const own = pages[document].now.ledger;
    const sheet = new ledgers.Sheet(
      document,
      heard.flatMap((said, other) => (other === by ? own : said[document].ledger)),
    );
    let place = wanted.place;
    if (isNear)
      place = stays === 'place' ? this.last.place : { ...place, row: this.last.place.row };
    if (!sheet.wordsAt(place)) place = { ...place, side: 'old' };
    this.last = { document, place };
    const page = await this.world.pages[by][document].workspace();
    const range = rangeAt(page.content, sheet, place);
    const workspace = { ...page, selection: { ranges: [range] } };
    const { category } = nameOf(sheet.wordsAt(place));
    this.note(by, document, { ledger: act({ workspace, range, category, sheet, own, place }) });
  }

  hide(action, kind = 'hide') {
    return this.onText(action, ({ workspace, range, category, sheet, own, place }) => {
      decideAll(workspace, [range], kind, category);
      return ledgers.decided(sheet, own, place, { kind, by: action.by });
    });
  }

  keep(action) {
    return this.hide(action, 'keep');
  }

  paraphrase(action) {
    return this.onText(action, ({ workspace, range, category, sheet, own, place }) => {
      // A hide that has moved here from another name would hand its category on.
      const here = own.filter((each) => sheet.isAt(each, place));
      if (here.some(({ words }) => nameOf(words).category !== category)) return own;
      const paraphrase = `someone${place.row}${place.slot}`;
      refine(workspace, { ...range, category }, { replacement: paraphrase });
      return ledgers.decided(sheet, own, place, { kind: 'hide', by: action.by, paraphrase });
    });
  }

  takeBack(action) {
    return this.onText(action, ({ workspace, sheet, own, place }) => {
      takeBack(workspace);
      return ledgers.takenBack(sheet, own, place);
    });
  }

  rule(action) {
    return this.onText(action, ({ workspace, range, category, sheet, own, place }) => {
      // A ruling takes the category of the mark, and the model knows each name in only one.
      const isMarked = markAt(workspace, range)?.category === category;
      const isEnclosed = sheet.effective.some((each) => ledgers.encloses(each, place));
      if (action.kind === 'hide' && (!isMarked || isEnclosed)) return own;
      rule(workspace, action.kind);
      return ledgers.ruled(sheet, own, place, { kind: action.kind, by: JUDGE });
    });
  }

  withhold(action) {
    return this.onText(action, ({ workspace, sheet, own, place }) => {
      const { rows } = DOCUMENTS[sheet.document];
      const [first, last] = [
        { row: place.row, slot: action.from },
        action.isLong ? action.to : { ...action.to, row: place.row },
      ].sort((a, b) => a.row - b.row || a.slot - b.slot);
      const parts = rows.slice(first.row, last.row + 1).map((_, at) => {
        const row = first.row + at;
        const [from, to] = [at === 0 ? first.slot : 0, row === last.row ? last.slot : 4];
        return { kind: 'withhold', by: action.by, row, from, to };
      });
      const segments = segmentsOn(workspace.content, 'speech');
      const ranges = parts.map(({ row, from, to }) =>
        rangeOf(rows[row].slots, segments[row].id, from, to),
      );
      withhold({ ...workspace, selection: { ranges } });
      return ledgers.withheld(sheet, own, parts);
    });
  }

  /** Which of two overlapping corrections counts is chance, so each row has its own corrector. */
  correct(action) {
    const isNear = action.stays !== 'no' && !this.removed.has(this.last.document);
    const by = (isNear ? this.last.place.row : action.place.row) % JUDGE;
    return this.onText({ ...action, by }, ({ workspace, sheet, own, place: { row } }) => {
      const { slots: typed, misheard } = DOCUMENTS[sheet.document].rows[row];
      const { from, to } = windowOf(row);
      const slots = typed.slice(from, to + 1).map((words, slot) => {
        const name = nameOf(words);
        const other = name && (words === name.typed ? name.respelt : name.typed);
        return name ? [words, other, misheard][action.spellings[slot >> 1]] : words;
      });
      const range = rangeOf(typed, segmentsOn(workspace.content, 'speech')[row].id, from, to);
      const change = correcting(workspace.content, workspace.own, range, slots.join(' '));
      workspace.session.decide(change.drafts, change.takeBack);
      this.last.place = { row, slot: 1, side: 'new' };
      return ledgers.corrected(sheet, own, { kind: 'correct', by, row, slots });
    });
  }

  /** Entities are edited on the page of the first document, which is never deleted. */
  private async ownEntity(by: number) {
    if (this.people[by].isOnline) await this.world.inform();
    const workspace = await this.world.pages[by][0].workspace();
    const alone = workspace.view.entities.filter(({ forms }) => forms.length === 1);
    const entity = alone.find(({ name }) => name === OWN_ENTITIES[by].name);
    return {
      workspace,
      entity,
      others: alone.filter(({ name }) => !OWN_ENTITIES.some((own) => own.name === name)),
    };
  }

  async merge({ by, into }) {
    const { workspace, entity, others } = await this.ownEntity(by);
    const target = others[into % others.length];
    if (!entity || !target) return;
    merge(workspace, entity, target);
    this.note(by, 0, { mergedInto: target.name });
  }

  async type({ by }) {
    const { workspace, entity } = await this.ownEntity(by);
    if (!entity) return;
    setField(workspace, entity, 'replacement', OWN_ENTITIES[by].typed);
    this.note(by, 0, { typed: OWN_ENTITIES[by].typed });
  }

  undo({ by }, direction = 'undo', opposite = 'redo') {
    const { document, pages } = this.people[by];
    if (this.removed.has(document)) return;
    this.world.pages[by][document].session[direction]();
    const page = pages[document];
    const earlier = page[direction].pop();
    if (!earlier) return;
    page[opposite].push(page.now);
    page.now = { ...earlier, ledger: ledgers.restored(earlier.ledger, page.now.ledger) };
  }

  redo(action) {
    this.undo(action, 'redo', 'undo');
  }

  goOffline({ by }, isOnline = false) {
    if (this.people[by].isOnline !== isOnline) this.world.setOnline(by, isOnline);
    this.people[by].isOnline = isOnline;
  }

  goOnline(action) {
    this.goOffline(action, true);
  }

  setScheme({ name }) {
    return this.world.setScheme((this.scheme = name));
  }

  async remove({ document }) {
    if (this.removed.has(document)) return;
    this.removed.add(document);
    await this.world.remove(document);
  }

  async export({ only }) {
    const present = DOCUMENTS.map((_, at) => at).filter((at) => !this.removed.has(at));
    const documents = present.includes(only) ? [only] : present;
    await this.world.inform();
    const previews = [];
    for (const pages of this.world.pages.filter((_, by) => this.people[by].isOnline))
      for (const document of documents)
        previews.push({ document, texts: await pages[document].preview() });
    await this.verifier.verify({
      files: await this.world.export(documents),
      documents,
      previews,
      scheme: this.scheme,
      sheets: DOCUMENTS.map(
        (_, at) =>
          new ledgers.Sheet(
            at,
            this.stored.flatMap((said) => said[at].ledger),
          ),
      ),
      entityEdits: OWN_ENTITIES.map(({ name }, by) => ({ name, ...this.stored[by][0] })),
    });
  }
}

/** Throws where an export differs from the model. At the end, all come online and export. */
export async function play(world: World, history: readonly { does: string }[]) {
  const game = new Game(world);
  const ending = [...PEOPLE.map((by) => ({ does: 'goOnline', by })), { does: 'export' }];
  await world.inform();
  for (const action of [...history, ...ending]) {
    await game.settle();
    await game[action.does](action);
  }
}
