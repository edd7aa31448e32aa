import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { Task } from '../../engine/waiting.ts';
import { describe } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import type { Decoder } from '../../text/decoder.ts';
import { CsvError } from './csv-error.ts';
import { readLayout } from './layout/read-layout.ts';
import { MAX_RECORD_LENGTH, type ReadCsvOptions } from './options.ts';
import { type Problem, RowParser } from './parsing/row-parser.ts';
import { TextBlocks } from './parsing/text-blocks.ts';
import type { CsvFields } from './records/record-maker.ts';
import { type CsvSchema, summarize } from './records/schema.ts';
import { Table } from './records/table.ts';
import type { Routine } from './routine.ts';

/** What a routine gives when it has no record to yield. */
const NOTHING: unique symbol = Symbol();

const QUOTE_PROBLEMS = {
  'unclosed quote': 'a quote is never closed',
  'text after quote': 'text follows a closing quote',
};

/** Reads records. The common path is a plain loop; whatever may wait runs as a routine. */
export class CsvCursor extends Stage<unknown> {
  private readonly decoder: Decoder;
  private readonly file: string;
  private readonly options: ReadCsvOptions;
  private readonly maxLength: number;
  private readonly blocks: TextBlocks;
  private readonly task = new Task<unknown>();
  private parser!: RowParser;
  private table!: Table;
  private routine: Routine<unknown> | undefined = this.readHeader();

  constructor(bytes: Cursor<unknown>, decoder: Decoder, file: string, options: ReadCsvOptions) {
    super(bytes);
    this.decoder = decoder;
    this.file = file;
    this.options = options;
    this.maxLength = options.maxRecordLength ?? MAX_RECORD_LENGTH;
    this.blocks = new TextBlocks(bytes, decoder, file, this.maxLength);
  }

  pull(): Pulled<unknown> {
    for (;;) {
      const record = this.nextAtHand();
      if (record !== undefined) return record;
      if (this.routine) {
        const { done, value } = this.routine.next();
        if (!done) return WAIT;
        this.routine = undefined;
        if (value === DONE) return this.stop();
        if (value !== NOTHING) return value;
      } else if (this.parser.hasEnded) return this.stop();
      else if (this.refill() === WAIT) return WAIT;
    }
  }

  /** The next record, if it is in the text at hand. Whatever may throw is left to a routine. */
  nextAtHand(): CsvFields | undefined {
    while (!this.routine) {
      const { parser } = this;
      const outcome = parser.next();
      if (outcome === 'more') break;
      if (outcome !== 'row') this.routine = this.reportMalformed(outcome);
      else if (!parser.isBlank) {
        const record = this.table.read(parser);
        if (record instanceof CsvError) this.routine = this.report(record);
        else if (this.options.schema) this.routine = this.validate(this.options.schema, record);
        else return record;
      }
    }
    return undefined;
  }

  protected override release(): Closing {
    this.task.wake();
    return super.release();
  }

  private *settle<T>(work: PromiseLike<T>): Routine<T> {
    const { task } = this;
    for (task.start(work); task.isRunning;) yield task.wait();
    return task.poll() as T;
  }

  private *readHeader(): Routine<typeof NOTHING | typeof DONE> {
    const { file, options } = this;
    const layout = yield* readLayout(this.blocks, options);
    const { delimiter, firstLine, doubt, rows } = layout;
    if (doubt) throw new CsvError(doubt, { code: 'ERR_CSV_HEADER', file, line: firstLine });
    const isSpaced = options.trim !== false && rows.slice(0, 2).every((row) => row.isSpaced);
    const parser = new RowParser(
      { delimiter, quote: options.quote ?? '"', isSpaced },
      firstLine,
      this.maxLength,
    );
    this.parser = parser;
    parser.push(layout.text);
    for (let isFound = options.columns !== undefined; !isFound;) {
      const outcome = parser.next();
      if (outcome === 'row') isFound = parser.line >= (rows.at(0)?.line ?? 0) && !parser.isBlank;
      else if (outcome !== 'more') throw this.malformed(outcome, '; if this is a title, pass skip');
      else if (parser.hasEnded) return DONE;
      else if (this.refill() === WAIT) yield WAIT;
    }
    const table = (this.table = new Table(file, parser, layout, options));
    for (const name of table.duplicates) {
      const problem =
        `duplicate header ${describe(name)}; to rename the columns, pass columns and ` +
        `skip: ${parser.nextLine - 1}`;
      yield* this.report(table.error('ERR_CSV_HEADER', parser.line, problem, name));
    }
    return NOTHING;
  }

  /** Errors in the input come from here, and so after the records before them. */
  private refill(): typeof WAIT | undefined {
    const { parser, blocks } = this;
    const block = blocks.next();
    if (block === WAIT) return WAIT;
    if (!isSignal(block)) parser.push(block);
    else if (blocks.cutShortBy === 'encoding')
      throw this.decoder.failure(this.file, parser.lineAtEnd);
    else if (blocks.cutShortBy)
      throw this.tooLong(parser.isInQuotes ? parser.line : parser.nextLine);
    else parser.hasEnded = true;
    return undefined;
  }

  /** Throws if the row is too long, since nothing tells where the next one starts. */
  private malformed(outcome: Problem, hint = ''): CsvError {
    const { line } = this.parser;
    if (outcome === 'too long') throw this.tooLong(line);
    const problem =
      `${QUOTE_PROBLEMS[outcome]}; double each quote inside a quoted field, ` +
      `or pass quote: false if the file quotes no fields${hint}`;
    return new CsvError(problem, { code: 'ERR_CSV_QUOTE', file: this.file, line });
  }

  private tooLong(line: number): RangeError {
    const { file, maxLength, parser } = this;
    const hint = parser.isInQuotes ? '; it may have a quote that is never closed' : '';
    const message = `${file}: line ${line}: the record is longer than maxRecordLength (${maxLength})`;
    return Object.assign(new RangeError(message + hint), { line });
  }

  private *reportMalformed(problem: Problem): Routine<typeof NOTHING> {
    return yield* this.report(this.malformed(problem));
  }

  private *report(error: CsvError): Routine<typeof NOTHING> {
    const { onError } = this.options;
    if (!onError) throw error;
    const handling = onError(error, this.parser.rowText);
    if (isThenable(handling)) yield* this.settle(handling);
    return NOTHING;
  }

  private *validate(schema: CsvSchema, record: unknown): Routine<unknown> {
    const answer = schema['~standard'].validate(record);
    const result = isThenable(answer) ? yield* this.settle(answer) : answer;
    if (!result.issues) return result.value;
    const [column, problem] = summarize(result.issues);
    const { table, parser } = this;
    return yield* this.report(
      table.error('ERR_CSV_SCHEMA', parser.line, problem, column, result.issues),
    );
  }
}
