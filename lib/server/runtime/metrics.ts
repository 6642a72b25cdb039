// What this process counts, for Prometheus. No label holds an id or a name.
import { Counter, Gauge, Histogram, Registry } from 'prom-client';

export const registry = new Registry();
const registers = [registry];
const SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 5, 30];

export const metrics = {
  requests: new Histogram({
    name: 'sotto_request_seconds',
    help: 'How long answers took.',
    labelNames: ['method', 'route', 'status'],
    buckets: SECONDS,
    registers,
  }),
  saves: new Histogram({
    name: 'sotto_save_seconds',
    help: 'How long it took to commit a change of a layer.',
    buckets: SECONDS,
    registers,
  }),
  failedSaves: new Counter({
    name: 'sotto_failed_saves_total',
    help: 'Commits of changes that failed and were tried again.',
    registers,
  }),
  refusedMessages: new Counter({
    name: 'sotto_refused_messages_total',
    help: 'Malformed socket messages.',
    registers,
  }),
  errors: new Counter({ name: 'sotto_errors_total', help: 'Errors in the log.', registers }),
  sockets: new Gauge({ name: 'sotto_sockets', help: 'Open sync sockets.', registers }),
  databaseUp: new Gauge({ name: 'sotto_database_up', help: '1 if it answers.', registers }),
  redisUp: new Gauge({
    name: 'sotto_redis_up',
    help: '1 if it answers or is not used.',
    registers,
  }),
  freeBytes: new Gauge({
    name: 'sotto_free_bytes',
    help: 'Room for files on the data folder’s disk.',
    registers,
  }),
  jobs: new Gauge({
    name: 'sotto_jobs',
    help: 'Background jobs of the whole installation.',
    labelNames: ['job', 'state'],
    registers,
  }),
};
