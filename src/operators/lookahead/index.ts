export { type Cached, cached, type CachedMethods } from './cached.ts';
export { type Countable, countable } from './countable.ts';
export { type Peekable, peekable, type Peeking } from './peekable.ts';
export { type Seekable, seekable, type SeekableOptions } from './seekable.ts';
export { type Indexable, sequenceView } from './sequence-view.ts';
export { type Sized, sizedIterator } from './sized-iterator.ts';
export { spy } from './spy.ts';
