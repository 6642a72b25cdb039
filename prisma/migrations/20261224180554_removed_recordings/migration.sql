-- AlterTable
ALTER TABLE "Track" ADD COLUMN     "addedAt" TIMESTAMP(3);

-- AlterTable
ALTER TABLE "RemovedTrack" ADD COLUMN     "addedAt" TIMESTAMP(3),
ADD COLUMN     "hasSound" BOOLEAN NOT NULL,
ADD COLUMN     "position" INTEGER NOT NULL;
