-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "detection" JSONB NOT NULL DEFAULT '{"version": 1}';

-- AlterTable
ALTER TABLE "Export" ADD COLUMN     "withVrt" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "ListedName" (
    "projectId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "category" TEXT,
    "replacement" TEXT,

    CONSTRAINT "ListedName_pkey" PRIMARY KEY ("projectId","name")
);

-- AddForeignKey
ALTER TABLE "ListedName" ADD CONSTRAINT "ListedName_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;
