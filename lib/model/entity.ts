import type { Category } from './category';

/** Who or what mentions refer to. */
export interface Entity {
  /** Made from the category and the name, so it can be guessed: it never enters a release. */
  id: string;
  category: Category;
  name: string;
}
