import { counted } from '@/lib/text/plural';
import { HttpError } from './errors';

/** A refusal that ends after some time. It is sent with `Retry-After`. */
export class TooManyRequests extends HttpError {
  constructor(
    cause: string,
    readonly seconds: number,
  ) {
    const wait =
      seconds < 60 ? counted(seconds, 'second') : counted(Math.ceil(seconds / 60), 'minute');
    super(429, 'too-many', `${cause} Try again in ${wait}.`);
  }
}
