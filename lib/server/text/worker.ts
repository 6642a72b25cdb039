// The text worker's side: a task at a time, for as long as its server lives.
import os from 'node:os';
import { ZodError } from 'zod';
import { InputError } from '@/lib/model/errors';
import { explain, HttpError } from '../http/errors';
import type { TextOutcome, TextRequest } from './messages';
import { perform } from './work';

async function outcomeOf(task: TextRequest): Promise<TextOutcome> {
  try {
    return { result: await perform(task) };
  } catch (error) {
    if ([HttpError, InputError, ZodError].some((kind) => error instanceof kind)) {
      const { status, code, message } = explain(error);
      return { refusal: { status, code, message } };
    }
    const { name, message, stack = '' } = error instanceof Error ? error : new Error();
    const frames = stack.slice(stack.indexOf(message) + message.length).match(/^ +at .*$/gm) ?? [];
    return { fault: [name, ...frames].join('\n') };
  }
}

export function serveTasks(): void {
  if (!process.send) throw new InputError('The server starts this command itself.');
  // A low priority, so that the people who are annotating come first.
  os.setPriority(Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL));
  process.on('disconnect', () => process.exit());
  process.on(
    'message',
    (task: TextRequest) => void outcomeOf(task).then((outcome) => process.send!(outcome)),
  );
}
