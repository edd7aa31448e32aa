// Crashes with an error that fills every field of a report, which the given build prints.
import { pathToFileURL } from 'node:url';

const { dumpTo } = await import(pathToFileURL(process.argv[2]).href);
dumpTo({ json: process.stdout, locals: true });

function save(attempt) {
  const cause = new AggregateError([new RangeError('too large'), 'no error'], 'both failed');
  const details = { code: 'E_SAVE', size: 10n, tags: new Set(['a']), sizes: new Map([['a', 1]]) };
  const error = Object.assign(new Error(`attempt ${attempt} failed`, { cause }), details);
  cause.cause = error;
  throw error;
}

setTimeout(() => save(3));
