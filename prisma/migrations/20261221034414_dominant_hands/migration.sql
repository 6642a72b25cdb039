-- AlterTable
ALTER TABLE "Document" ADD COLUMN     "leftHanded" TEXT[] DEFAULT ARRAY[]::TEXT[];
