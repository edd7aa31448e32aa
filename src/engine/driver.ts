import type { Cursor } from './cursor.ts';
import { WAIT } from './signals.ts';
import { poll } from './waiting.ts';

/** Work on a cursor that can be tried again each time it gives `WAIT`. */
export type Step<R> = () => R | typeof WAIT;

interface Request {
  step: Step<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  next: Request | undefined;
}

/** Runs a step on a sync cursor, which gives `WAIT` only as a pause for fusion to step in. */
export function runSync<R>(cursor: Cursor<unknown>, step: Step<R>): R {
  try {
    for (;;) {
      const answer = step();
      if (answer !== WAIT) return answer;
    }
  } catch (error) {
    void closeQuietly(cursor);
    throw error;
  }
}

/** Closes a cursor because of an error, which a failure to close must not hide. */
export function closeQuietly(cursor: Cursor<unknown>): Promise<unknown> | undefined {
  try {
    return (cursor.close() as Promise<unknown> | undefined)?.catch(() => undefined);
  } catch {
    return undefined;
  }
}

/** Answers requests to an async cursor, in the order they were made. */
export class Driver {
  private readonly cursor: Cursor<unknown>;
  private first: Request | undefined;
  private last: Request | undefined;
  private isBusy = false;

  constructor(cursor: Cursor<unknown>) {
    this.cursor = cursor;
  }

  request<R>(step: Step<R>): Promise<R> {
    return new Promise<R>((resolve, reject) => {
      const request: Request = { step, resolve, reject, next: undefined };
      if (this.first && this.last) this.last.next = request;
      else this.first = request;
      this.last = request;
      if (this.first === request) this.resume();
    });
  }

  readonly resume = (): void => {
    if (this.isBusy) return;
    this.isBusy = true;
    for (let request; (request = this.first); this.first = request.next) {
      try {
        const answer = poll(request.step, this.resume);
        if (answer === WAIT) break;
        request.resolve(answer);
      } catch (error) {
        void this.fail(request, error);
        return;
      }
    }
    this.isBusy = false;
  };

  private async fail(request: Request, error: unknown): Promise<void> {
    await closeQuietly(this.cursor);
    request.reject(error);
    this.first = request.next;
    this.isBusy = false;
    this.resume();
  }
}
