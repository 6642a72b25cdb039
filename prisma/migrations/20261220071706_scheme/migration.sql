-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "scheme" JSONB;
