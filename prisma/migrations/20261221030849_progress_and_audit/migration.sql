-- CreateEnum
CREATE TYPE "Basis" AS ENUM ('together', 'proposals', 'alone');

-- CreateEnum
CREATE TYPE "ReleaseStage" AS ENUM ('review', 'released');

-- CreateEnum
CREATE TYPE "Phase" AS ENUM ('explore', 'annotate', 'pseudonymise', 'finalise', 'publish');

-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "currency" TEXT,
ADD COLUMN     "hourlyRate" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "Document" ADD COLUMN     "releaseStage" "ReleaseStage",
ADD COLUMN     "withProposals" BOOLEAN NOT NULL DEFAULT true;

-- AlterTable
ALTER TABLE "Finish" ADD COLUMN     "basis" "Basis" NOT NULL DEFAULT 'together';

-- AlterTable
ALTER TABLE "SyncDocument" ADD COLUMN     "basis" "Basis" NOT NULL DEFAULT 'alone';

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" BIGSERIAL NOT NULL,
    "projectId" TEXT NOT NULL,
    "actorId" TEXT,
    "actorName" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "documentId" TEXT,
    "detail" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Assignment" (
    "documentId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "dueOn" DATE,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Assignment_pkey" PRIMARY KEY ("documentId","userId")
);

-- CreateTable
CREATE TABLE "DocumentSummary" (
    "documentId" TEXT NOT NULL,
    "stamp" TEXT NOT NULL,
    "counts" JSONB NOT NULL,

    CONSTRAINT "DocumentSummary_pkey" PRIMARY KEY ("documentId")
);

-- CreateTable
CREATE TABLE "ProposalCache" (
    "documentId" TEXT NOT NULL,
    "stamp" TEXT NOT NULL,
    "proposals" JSONB NOT NULL,

    CONSTRAINT "ProposalCache_pkey" PRIMARY KEY ("documentId")
);

-- CreateTable
CREATE TABLE "ActiveMinute" (
    "userId" TEXT NOT NULL,
    "minute" INTEGER NOT NULL,
    "projectId" TEXT NOT NULL,
    "phase" "Phase" NOT NULL,

    CONSTRAINT "ActiveMinute_pkey" PRIMARY KEY ("userId","minute")
);

-- CreateTable
CREATE TABLE "HourEntry" (
    "id" TEXT NOT NULL,
    "projectId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "phase" "Phase" NOT NULL,
    "minutes" INTEGER NOT NULL,
    "note" TEXT NOT NULL,

    CONSTRAINT "HourEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DiaryEntry" (
    "id" TEXT NOT NULL,
    "projectId" TEXT NOT NULL,
    "authorId" TEXT NOT NULL,
    "documentId" TEXT,
    "kind" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DiaryEntry_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "AuditEntry_projectId_id_idx" ON "AuditEntry"("projectId", "id");

-- CreateIndex
CREATE INDEX "Assignment_userId_idx" ON "Assignment"("userId");

-- CreateIndex
CREATE INDEX "ActiveMinute_projectId_idx" ON "ActiveMinute"("projectId");

-- CreateIndex
CREATE INDEX "HourEntry_projectId_idx" ON "HourEntry"("projectId");

-- CreateIndex
CREATE INDEX "DiaryEntry_projectId_idx" ON "DiaryEntry"("projectId");

-- AddForeignKey
ALTER TABLE "AuditEntry" ADD CONSTRAINT "AuditEntry_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DocumentSummary" ADD CONSTRAINT "DocumentSummary_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProposalCache" ADD CONSTRAINT "ProposalCache_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ActiveMinute" ADD CONSTRAINT "ActiveMinute_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ActiveMinute" ADD CONSTRAINT "ActiveMinute_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HourEntry" ADD CONSTRAINT "HourEntry_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HourEntry" ADD CONSTRAINT "HourEntry_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DiaryEntry" ADD CONSTRAINT "DiaryEntry_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DiaryEntry" ADD CONSTRAINT "DiaryEntry_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DiaryEntry" ADD CONSTRAINT "DiaryEntry_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE CASCADE ON UPDATE CASCADE;
