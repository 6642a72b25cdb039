-- CreateEnum
CREATE TYPE "Mode" AS ENUM ('together', 'independent');

-- AlterTable
ALTER TABLE "Document" ADD COLUMN     "mode" "Mode" NOT NULL DEFAULT 'together';

-- CreateTable
CREATE TABLE "Finish" (
    "documentId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "lastUpdateId" BIGINT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Finish_pkey" PRIMARY KEY ("documentId","userId")
);

-- AddForeignKey
ALTER TABLE "Finish" ADD CONSTRAINT "Finish_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Finish" ADD CONSTRAINT "Finish_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
