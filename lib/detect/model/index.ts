import { languageFor, languageName, unknownLanguage } from '@/lib/languages';
import type { LoadAsset } from '@/lib/model/assets';
import { messageOf } from '@/lib/model/errors';
import { loadOnce } from '@/lib/model/load-once';
import type { DetectSettings, RecogniserFinding, RecogniserFactory } from '../recogniser';
import { inSegments, passagesOf, usageIn } from '../words/passages';
import { decode } from './decode';
import { loadInstalledTagger } from './installed';
import { INSTALLED_MODELS, MODEL_NAME } from './installed-files';
import { loadOwnTagger } from './own';
import type { Tagger } from './tagger';

const KINDS: Record<string, string> = {
  person: 'a person’s name',
  place: 'a place',
  organisation: 'an organisation',
  other: 'a name of some other kind',
};

/** The French _j’_ or _l’_, which looks like an initial where nothing has a capital. */
const ELIDED = /^\p{L}['’]$/u;

async function loadTagger(
  { language, model }: DetectSettings,
  loadAsset: LoadAsset,
): Promise<Tagger | undefined> {
  if (!model)
    return languageFor(language).isInModel ? loadOwnTagger(language, loadAsset) : undefined;
  if (!MODEL_NAME.test(model)) throw new Error('That is not the name of a model.');
  const folder = INSTALLED_MODELS + model;
  return loadOnce(loadAsset, folder, () =>
    loadInstalledTagger((file) => loadAsset(`${folder}/${file}`)),
  );
}

/** A neural model: Sotto's own, or the installed one that the settings name. */
export const modelRecogniser: RecogniserFactory = async (settings, loadAsset) => {
  const tagger = await loadTagger(settings, loadAsset).catch((cause: unknown) => {
    const which = settings.model ? `The model “${settings.model}”` : 'The name model';
    throw new Error(`${which} could not be loaded: ${messageOf(cause)}`, { cause });
  });
  if (!tagger) {
    const name =
      settings.language === unknownLanguage.tag ? 'this language' : languageName(settings.language);
    const notice = `Sotto has no model for ${name}, so it proposes names from lists and rules alone. Expect it to miss more.`;
    return { id: 'no-model', notices: [notice], recognise: () => [] };
  }
  const language = languageFor(settings.language);
  return {
    id: 'model',
    piecewise: true,
    async recognise(segments, document) {
      const findings: RecogniserFinding[] = [];
      for (const passage of passagesOf(segments).filter(({ isProse }) => isProse)) {
        const { text, tokens } = passage;
        const isHidden = passage.parts[0]!.segment.hidden;
        const chances = await tagger.tag(tokens, usageIn(passage, document, language));
        for (const found of decode(text, tokens, chances, tagger)) {
          const reasons = [
            `The model takes it for ${KINDS[found.category] ?? `“${found.category}”`}`,
          ];
          // Hidden text is full of the names of styles, fonts and programs.
          if (isHidden && found.category === 'other') continue;
          if (ELIDED.test(text.slice(found.start, found.end + 1))) continue;
          for (const range of inSegments(passage, found))
            findings.push({ ...found, ...range, reasons });
        }
      }
      return findings;
    },
  };
};
