import { exempt, lazy, type Table } from '../contract.ts';

const resource = { [Symbol.dispose]: () => undefined };
const disposable = (source: unknown): unknown =>
  typeof source === 'object' ? Object.assign(source as object, resource) : source;

function rethrow(error: unknown): never {
  throw error;
}

export default {
  alwaysIterable: exempt('takes any value, not only a source'),
  borrow: exempt('leaves its source open'),
  callbackIter: exempt('takes no source'),
  close: exempt('reads nothing, and takes any value'),
  consumer: exempt('wraps a function'),
  context: lazy(() => [resource]),
  contextZip: lazy((k) => [resource, k.source()], { reads: 1 }),
  makeDecorator: exempt('wraps a function'),
  serialize: lazy((k) => [k.source()], { reads: 1 }),
  synchronized: exempt('wraps a function'),
  withIter: lazy((k) => [disposable(k.source())], { reads: 1 }),
  finalize: lazy((k) => [k.source(), () => undefined], { reads: 1 }),
  ifEmpty: lazy((k) => [k.source(), () => [0]], { reads: 1 }),
  recover: lazy((k) => [k.source(), rethrow], { reads: 1 }),
  pipe: exempt('takes any value'),
} satisfies Table;
