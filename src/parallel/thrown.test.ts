import { expect, test } from 'vitest';
import { packThrown, unpackThrown } from './thrown.ts';

const across = (value) => unpackThrown(structuredClone(packThrown(value)));

test('an error keeps its kind, name, stack, properties and causes', () => {
  class ParseError extends SyntaxError {
    name = 'ParseError';
  }
  const cause = Object.assign(new Error('disk'), { code: 'EIO' });
  const error = Object.assign(new ParseError('bad', { cause }), { line: 3, retry() {} });
  cause.outer = error;
  const copy = across(error);
  expect(copy).toBeInstanceOf(SyntaxError);
  expect(copy).toMatchObject({ message: 'bad', stack: error.stack, cause: { code: 'EIO' } });
  expect({ ...copy }).toEqual({ name: 'ParseError', line: 3 });
});

test('an AggregateError keeps its errors, each with its properties', () => {
  const error = new AggregateError([Object.assign(new TypeError('a'), { code: 'EA' }), 'b'], 'all');
  error.errors.push(error);
  const copy = across(error);
  expect(copy).toBeInstanceOf(AggregateError);
  expect(copy).toMatchObject({ message: 'all', errors: [{ name: 'TypeError', code: 'EA' }, 'b'] });
});

test('any other value is copied, or else described', () => {
  expect([undefined, 'text', { a: 1 }].map(across)).toEqual([undefined, 'text', { a: 1 }]);
  expect(across(Symbol('why'))).toBe('Symbol(why)');
});
