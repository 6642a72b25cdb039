-- CreateTable
CREATE TABLE "NameEntry" (
    "documentId" TEXT NOT NULL,
    "projectId" TEXT NOT NULL,
    "addedAt" TIMESTAMP(3) NOT NULL,
    "names" TEXT,
    "corrections" TEXT,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "changes" INTEGER NOT NULL DEFAULT 0,
    "madeAfter" INTEGER NOT NULL DEFAULT 0,
    "changedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "version" INTEGER DEFAULT 0,
    "deletedAt" TIMESTAMP(3),
    "blindUserIds" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "NameEntry_pkey" PRIMARY KEY ("documentId")
);

-- CreateTable
CREATE TABLE "ProjectRevisions" (
    "projectId" TEXT NOT NULL,
    "names" INTEGER NOT NULL DEFAULT 0,
    "labels" INTEGER NOT NULL DEFAULT 0,
    "settings" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "ProjectRevisions_pkey" PRIMARY KEY ("projectId")
);

-- CreateIndex
CREATE INDEX "NameEntry_projectId_revision_idx" ON "NameEntry"("projectId", "revision");

-- CreateIndex
CREATE INDEX "NameEntry_version_projectId_idx" ON "NameEntry"("version", "projectId");

-- AddForeignKey
ALTER TABLE "NameEntry" ADD CONSTRAINT "NameEntry_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProjectRevisions" ADD CONSTRAINT "ProjectRevisions_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;
