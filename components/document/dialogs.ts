import type { ComponentType } from 'react';
import { Concordance } from '../commands/concordance';
import { ShortcutSheet } from '../commands/keyboard';
import { Palette } from '../commands/palette';
import { SearchDialog } from '../commands/search-dialog';
import { CommentDialog } from '../comments/comments';
import { CorrectionDialog } from '../decisions/correction-dialog';
import type { DialogName } from '../workspace/context';

export const DIALOGS: Record<DialogName, ComponentType<{ onClose(): void }>> = {
  comment: CommentDialog,
  concordance: Concordance,
  correction: CorrectionDialog,
  palette: Palette,
  search: SearchDialog,
  shortcuts: ShortcutSheet,
};
