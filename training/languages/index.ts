import { english } from './english';
import { finnish } from './finnish';
import { french } from './french';
import { german } from './german';
import type { ListRecipe } from './recipe';
import { russian } from './russian';
import { spanish } from './spanish';

/** By the name that the lists have in `public/`. */
export const RECIPES: Record<string, ListRecipe> = {
  en: english,
  de: german,
  fr: french,
  fi: finnish,
  ru: russian,
  es: spanish,
};
