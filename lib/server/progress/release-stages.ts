import type { Transaction } from '../db/database';

/** Brings the dashboard's stages into line with the project's releases. */
export async function updateReleaseStages(db: Transaction, projectId: string): Promise<void> {
  await db.$executeRaw`
    WITH latest AS (
      SELECT DISTINCT ON (held.id) held.id,
        CASE WHEN r."publishedAt" IS NULL THEN 'review' ELSE 'released' END::"ReleaseStage" AS stage
      FROM "Release" r, unnest(r."documentIds") held (id)
      WHERE r."projectId" = ${projectId} AND r."supersededAt" IS NULL
        AND COALESCE(r."publishedAt", r."reviewSince") IS NOT NULL
      ORDER BY held.id, r.number DESC
    )
    UPDATE "Document" d SET "releaseStage" = latest.stage
    FROM "Document" own LEFT JOIN latest USING (id)
    WHERE d.id = own.id AND own."projectId" = ${projectId}
      AND own."releaseStage" IS DISTINCT FROM latest.stage`;
}
