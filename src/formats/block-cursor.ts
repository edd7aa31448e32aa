import { type Closing, type Cursor, Stage } from '../engine/cursor.ts';
import { open } from '../engine/open.ts';
import { afterTurn } from '../engine/pacing.ts';
import { DONE, type Pulled, WAIT } from '../engine/signals.ts';
import type { Source } from '../engine/types.ts';
import { Waiters } from '../engine/waiting.ts';
import { badArgument } from '../errors/checks.ts';
import { isChunk } from '../text/chunks.ts';
import { Encoder, type TextWriteOptions } from '../text/encoder.ts';
import type { TextFormat } from './text-format.ts';

/** A `Uint8Array` over an `ArrayBuffer`, as `Blob` and `Response` ask for. */
export type Block = ReturnType<Uint8Array['slice']>;

const BLOCK_SIZE = 2 ** 16;

/** Opens the items of an encoder. Text and bytes are iterable too, but are surely a mistake. */
export function openItems(name: string, items: Source, param: string): Cursor<unknown> {
  if (isChunk(items)) throw badArgument(name, param, 'a source of items, such as an array', items);
  return open(name, items, param);
}

/** Gathers the text of items into blocks of bytes. */
export class BlockCursor extends Stage<unknown, Block> {
  private readonly format: TextFormat;
  private readonly encoder: Encoder;
  private readonly waiters = new Waiters();
  private count = 0;
  private holdsText: boolean;
  /**
   * An async source waits before every item, mostly for a moment. So the text at hand is given out
   * only if the source is still waiting after a turn of the event loop.
   */
  private turn: { hasPassed: boolean } | undefined;
  /** What is left to do once the last text has been given out. */
  private ending: (() => Pulled<Block>) | undefined;

  constructor(name: string, items: Cursor<unknown>, format: TextFormat, options: TextWriteOptions) {
    super(items);
    this.format = format;
    this.encoder = new Encoder(name, options, BLOCK_SIZE);
    const start = format.start?.() ?? '';
    this.encoder.add(start);
    this.holdsText = start !== '';
  }

  pull(): Pulled<Block> {
    if (this.ending) return this.ending();
    try {
      if (this.fill() === WAIT) return WAIT;
    } catch (error) {
      if (!this.holdsText) throw error;
      this.ending = () => {
        throw error;
      };
    }
    this.holdsText = false;
    this.turn = undefined;
    const block = this.encoder.take(this.ending !== undefined) as Block;
    return block.length > 0 ? block : this.pull();
  }

  protected override release(): Closing {
    this.waiters.wake();
    return super.release();
  }

  private fill(): typeof WAIT | undefined {
    const { source, format, encoder } = this;
    for (let item; (item = source.pull()) !== DONE;) {
      if (item === WAIT) return this.holdsText ? this.waitForTurn() : WAIT;
      const isFull = encoder.add(format.item(item, this.count++));
      this.holdsText = true;
      if (isFull) return undefined;
    }
    encoder.add(format.end?.(this.count) ?? '');
    this.ending = () => this.stop();
    return undefined;
  }

  private waitForTurn(): typeof WAIT | undefined {
    if (!this.turn) {
      const turn = { hasPassed: false };
      this.turn = turn;
      afterTurn(() => {
        turn.hasPassed = true;
        this.waiters.wake();
      });
    }
    return this.turn.hasPassed ? undefined : this.waiters.wait();
  }
}
