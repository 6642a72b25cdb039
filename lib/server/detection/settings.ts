import { formsOf } from '@/lib/detect/grammar/sentences';
import { projectDetectionSchema } from '@/lib/detect/project-settings';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { InputError } from '@/lib/model/errors';
import type { ListedName } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { analyse, analyserFor } from '@/lib/system/analyser';
import type { Database } from '../db/database';

/** How a project looks for names in any document. */
export async function detectSettingsOf(db: Database, projectId: string): Promise<DetectSettings> {
  const { language, detection, listedNames } = await db.project.findUniqueOrThrow({
    where: { id: projectId },
    include: { listedNames: { orderBy: { name: 'asc' } } },
  });
  const { version, ...settings } = projectDetectionSchema.parse(detection);
  const names = listedNames.flatMap(({ name, category, replacement }): ListedName[] =>
    category ? [{ name, category, ...(replacement && { replacement }) }] : [],
  );
  const dismissed = listedNames.filter(({ category }) => !category).map(({ name }) => name);
  return { ...settings, language, names, dismissed };
}

/** Adds the answers of the language's analyser, if the installation has one, or why it failed. */
export async function withAnalyses(
  settings: DetectSettings,
  readContent: () => Promise<Content>,
): Promise<DetectSettings> {
  const transducer = analyserFor(settings.language);
  if (!transducer) return settings;
  try {
    return {
      ...settings,
      analyses: await analyse(transducer, formsOf((await readContent()).segments)),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...settings, analyserError: error.message };
  }
}
