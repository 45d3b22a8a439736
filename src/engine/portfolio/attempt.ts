import { InputError } from '../InputError';

/** A fault is the account's own to report, and must not take the others' lists with it. */
export function attempt<T>(work: () => T, onFault: (error: InputError) => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return onFault(error);
  }
}
