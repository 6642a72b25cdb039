import { Concordance } from '../commands/concordance';
import { ShortcutSheet } from '../commands/keyboard';
import { Palette } from '../commands/palette';
import { SearchDialog } from '../commands/search-dialog';
import { CommentDialog } from '../comments/comments';
import { CorrectionDialog } from '../decisions/correction-dialog';

/** The dialogs that a command can open. */
export const DIALOGS = {
  comment: CommentDialog,
  concordance: Concordance,
  correction: CorrectionDialog,
  palette: Palette,
  search: SearchDialog,
  shortcuts: ShortcutSheet,
};

export type DialogName = keyof typeof DIALOGS;
