import type { ImportChoices } from '../engine/data/dataset/importChoices';
import { InputError } from '../engine/InputError';

/** A fault in a file, with the choice that may mend it. */
export class ReadingError extends InputError {
  constructor(
    message: string,
    readonly topic?: keyof ImportChoices,
  ) {
    super(message);
  }
}
