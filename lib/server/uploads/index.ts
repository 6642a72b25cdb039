// Receiving files: as a form, or as resumable uploads.
export type { UploadedFile } from './form-upload';
export { uploadRoutes } from './routes';
export type { WithUploads } from './uploads';
export { TAKES_FILES, withFiles } from './with-files';
