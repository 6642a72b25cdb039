-- AlterTable
ALTER TABLE "Track" ADD COLUMN     "earlierOffsets" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "fingerprint" TEXT,
ADD COLUMN     "isOffsetSet" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "matchId" TEXT,
ADD COLUMN     "matchLag" DOUBLE PRECISION,
ADD COLUMN     "replacesId" TEXT;

-- AlterTable
ALTER TABLE "Export" ADD COLUMN     "media" JSONB NOT NULL DEFAULT '{}';

-- CreateTable
CREATE TABLE "RemovedTrack" (
    "id" TEXT NOT NULL,
    "documentId" TEXT NOT NULL,
    "offset" DOUBLE PRECISION NOT NULL,
    "earlierOffsets" JSONB NOT NULL,
    "successorId" TEXT,

    CONSTRAINT "RemovedTrack_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TrackAlignment" (
    "trackId" TEXT NOT NULL,
    "status" "JobStatus" NOT NULL DEFAULT 'queued',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "error" TEXT,
    "stamp" TEXT,
    "fits" BOOLEAN,
    "offset" DOUBLE PRECISION,

    CONSTRAINT "TrackAlignment_pkey" PRIMARY KEY ("trackId")
);

-- CreateTable
CREATE TABLE "DiscardedFiles" (
    "prefix" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DiscardedFiles_pkey" PRIMARY KEY ("prefix")
);

-- CreateIndex
CREATE INDEX "RemovedTrack_documentId_idx" ON "RemovedTrack"("documentId");

-- CreateIndex
CREATE INDEX "Track_fingerprint_idx" ON "Track"("fingerprint");

-- AddForeignKey
ALTER TABLE "RemovedTrack" ADD CONSTRAINT "RemovedTrack_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TrackAlignment" ADD CONSTRAINT "TrackAlignment_trackId_fkey" FOREIGN KEY ("trackId") REFERENCES "Track"("id") ON DELETE CASCADE ON UPDATE CASCADE;
