export { alwaysIterable, type AlwaysIterableOptions } from './always-iterable.ts';
export { borrow } from './borrow.ts';
export { callbackIter, type CallbackIterator, type CallbackProducer } from './callback-iter.ts';
export { close } from './close.ts';
export { consumer } from './consumer.ts';
export { context, contextZip, type Resource, type ResourceMode, withIter } from './context.ts';
export { makeDecorator, type ResultDecorator } from './make-decorator.ts';
export { serialize, synchronized } from './serialize.ts';
