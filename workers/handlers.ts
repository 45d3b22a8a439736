import { analyticsHandlers } from './handlers/analytics';
import { dataHandlers } from './handlers/data';
import { editorHandlers } from './handlers/editor';
import { fileHandlers } from './handlers/files';
import { indexHandlers } from './handlers/indices';
import { portfolioHandlers } from './handlers/portfolios';
import { storageHandlers } from './handlers/storage';
import { whatIfHandlers } from './handlers/whatIf';

/** Everything that the page can ask of a worker. */
export const handlers = {
  ...analyticsHandlers,
  ...dataHandlers,
  ...editorHandlers,
  ...fileHandlers,
  ...indexHandlers,
  ...portfolioHandlers,
  ...storageHandlers,
  ...whatIfHandlers,
};

/** The functions as they are from the other side of a message port. */
export type Remote<T> = {
  readonly [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export type Engine = Remote<typeof handlers>;
