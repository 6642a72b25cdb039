// A project's audit log: who did what, and when.
export { audit, auditCall, type AuditEvent, SOTTO } from './audit';
export { auditRoutes } from './routes';
