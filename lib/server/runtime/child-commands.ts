// The hidden commands with which the server starts its child processes.
export const BACKGROUND_COMMAND = 'background';
export const TEXT_WORKER_COMMAND = 'text-worker';
