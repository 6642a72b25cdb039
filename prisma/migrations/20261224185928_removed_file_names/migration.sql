-- AlterTable
ALTER TABLE "RemovedTrack" ADD COLUMN     "fileName" TEXT;
