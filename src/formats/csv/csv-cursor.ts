import { type Closing, Stage } from '../../engine/cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { Alarm } from '../../engine/timer.ts';
import { Task } from '../../engine/waiting.ts';
import { describe } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import type { Decoder } from '../../text/decoder.ts';
import type { TextInput } from '../../text/text-input.ts';
import { cannotAwait } from '../cannot-await.ts';
import { CsvError } from './csv-error.ts';
import { dialectOf } from './dialect.ts';
import { unescapeFormula } from './formulas.ts';
import { type Layout, readLayout } from './layout/read-layout.ts';
import type { CsvSettings } from './options.ts';
import { BodyRows, paddedNotesOf } from './records/body-rows.ts';
import { rowParser } from './parsing/escapes.ts';
import { quoteProblem } from './parsing/problems.ts';
import { countLineEnds, type RowParser } from './parsing/row-parser.ts';
import type { Problem, Row } from './parsing/row.ts';
import { TextBlocks } from './parsing/text-blocks.ts';
import { headerOf, type TableLayout } from './records/header.ts';
import type { CsvFields } from './records/record-maker.ts';
import { type CsvSchema, summarize } from './records/schema.ts';
import { Table } from './records/table.ts';
import type { Routine } from './routine.ts';

/** What a routine gives when it has no record to yield. */
const NOTHING: unique symbol = Symbol();

/** Reads records. The common path is a plain loop; whatever may wait runs as a routine. */
export class CsvCursor extends Stage<unknown> {
  private readonly decoder: Decoder;
  private readonly file: string;
  private readonly settings: CsvSettings;
  private readonly blocks: TextBlocks;
  private readonly task = new Task<unknown>();
  private readonly quiet = new Alarm();
  private parser!: RowParser;
  private rows!: BodyRows;
  private table!: Table;
  private layout!: TableLayout;
  private routine: Routine<unknown> | undefined;

  constructor(
    { bytes, decoder, place: file }: TextInput,
    settings: CsvSettings,
    known?: TableLayout,
  ) {
    super(bytes);
    this.routine = known ? this.resume(known) : this.readHeader();
    this.decoder = decoder;
    this.file = file;
    this.settings = settings;
    this.blocks = new TextBlocks(bytes, decoder, file, settings.maxRecordLength);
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

  /** Reads no further than the header, and gives what it has shown. */
  pullLayout(): Pulled<TableLayout> {
    const { done, value } = (this.routine as Routine<unknown>).next();
    if (!done) return WAIT;
    this.routine = undefined;
    return value === DONE ? DONE : this.layout;
  }

  /** The next record, if it is in the text at hand. Whatever may throw is left to a routine. */
  nextAtHand(): CsvFields | undefined {
    while (!this.routine) {
      const row = this.rows.next();
      if (row === undefined) break;
      if (row.problem) this.routine = this.reportMalformed(row.problem, row);
      else {
        const record = this.table.read(row);
        const { schema } = this.settings;
        if (record instanceof CsvError) this.routine = this.report(record, row);
        else if (schema) this.routine = this.validate(schema, record, row);
        else return record;
      }
    }
    return undefined;
  }

  protected override release(): Closing {
    this.task.wake();
    this.quiet.clear();
    return super.release();
  }

  private *settle<T>(work: PromiseLike<T>, callback: string): Routine<T> {
    const { task } = this;
    if (!this.isAsync) throw cannotAwait(this.settings.name, callback, work);
    for (task.start(work); task.isRunning;) yield task.wait();
    return task.poll() as T;
  }

  private *readHeader(): Routine<typeof NOTHING | typeof DONE> {
    const { file, settings } = this;
    const layout = yield* readLayout(this.blocks, settings, this.quiet);
    const { delimiter, rows } = layout;
    const isSpaced = settings.trim !== false && rows.slice(0, 2).every((row) => row.isSpaced);
    const parser = this.startParser({ delimiter, isSpaced, line: layout.firstLine });
    parser.push(layout.text);
    if (layout.doubt || layout.score === 0) this.checkEncoding(layout);
    if (layout.doubt) {
      const { problem, line } = layout.doubt;
      throw new CsvError(problem, { code: 'ERR_CSV_HEADER', file, line });
    }
    if (settings.hasHeader && !(yield* this.readFirstRow())) return DONE;
    if (settings.unescapeFormulas) parser.fields = parser.fields.map(unescapeFormula);
    const repeated = new Set<string>();
    const row = settings.hasHeader ? parser : undefined;
    const header = headerOf(row, layout, settings, (name) => repeated.add(name));
    const table = this.startTable({
      header,
      delimiter,
      isSpaced,
      paddedNotes: paddedNotesOf(layout),
      line: parser.nextLine,
    });
    for (const name of settings.onError ? repeated : []) {
      const problem = `duplicate header ${describe(name)}; to name the columns, pass columns and header: true`;
      yield* this.report(table.error('ERR_CSV_HEADER', header.line, problem, name), parser);
    }
    return NOTHING;
  }

  /** Starts on a part of a file, whose header has been read elsewhere. */
  // eslint-disable-next-line require-yield -- as a routine, it throws at the first read
  private *resume(layout: TableLayout): Routine<typeof NOTHING> {
    this.startParser(layout);
    this.startTable(layout);
    return NOTHING;
  }

  private startParser({
    delimiter,
    isSpaced,
    line,
  }: Pick<TableLayout, 'delimiter' | 'isSpaced' | 'line'>): RowParser {
    const { settings } = this;
    const dialect = { ...dialectOf(delimiter, settings), isSpaced };
    return (this.parser = rowParser(dialect, line, settings.maxRecordLength));
  }

  private startTable(layout: TableLayout): Table {
    this.layout = layout;
    this.table = new Table(this.file, layout.header, layout.delimiter, this.settings);
    this.rows = new BodyRows(this.parser, layout, this.settings);
    this.parser.wanted = this.table.wantedFields;
    return this.table;
  }

  /** A sample that invalid bytes have cut short shows no table, but that is not the fault. */
  private checkEncoding({ text, firstLine, doubt }: Layout): void {
    const mayHaveRecords = !doubt && this.settings.skip !== undefined;
    if (this.blocks.cutShortBy !== 'encoding' || mayHaveRecords) return;
    throw this.decoder.failure(this.file, firstLine + countLineEnds(text));
  }

  /** Brings the parser to the first row that is not blank, and says whether there is one. */
  private *readFirstRow(): Routine<boolean> {
    const { parser } = this;
    for (;;) {
      const outcome = parser.next();
      if (outcome === 'row') {
        if (!parser.isBlank) return true;
      } else if (outcome !== 'more') {
        throw this.malformed(outcome, parser, '; if this is a title, pass skip');
      } else if (parser.hasEnded) return false;
      else if (this.refill() === WAIT) yield WAIT;
    }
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
  private malformed(problem: Problem, { line, rowText }: Row, hint = ''): CsvError {
    if (problem === 'too long') throw this.tooLong(line);
    const message = quoteProblem(problem, rowText, this.settings.escape !== undefined) + hint;
    return new CsvError(message, { code: 'ERR_CSV_QUOTE', file: this.file, line });
  }

  private tooLong(line: number): RangeError {
    const { file, settings, parser } = this;
    const hint = parser.isInQuotes ? '; it may have a quote that is never closed' : '';
    const message = `${file}: line ${line}: the record is longer than maxRecordLength (${settings.maxRecordLength})`;
    return Object.assign(new RangeError(message + hint), { line });
  }

  private *reportMalformed(problem: Problem, row: Row): Routine<typeof NOTHING> {
    return yield* this.report(this.malformed(problem, row), row);
  }

  private *report(error: CsvError, row: Row): Routine<typeof NOTHING> {
    const { onError } = this.settings;
    if (!onError) throw error;
    const handling = onError(error, row.rowText);
    if (isThenable(handling)) yield* this.settle(handling, 'onError');
    return NOTHING;
  }

  private *validate(schema: CsvSchema, record: unknown, row: Row): Routine<unknown> {
    const answer = schema['~standard'].validate(record);
    const result = isThenable(answer) ? yield* this.settle(answer, 'the schema') : answer;
    if (!result.issues) return result.value;
    const [column, problem] = summarize(result.issues);
    const error = this.table.error('ERR_CSV_SCHEMA', row.line, problem, column, result.issues);
    return yield* this.report(error, row);
  }
}
