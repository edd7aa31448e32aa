import { pastLimit } from '../limits.ts';
import {
  addEntry,
  leaf,
  type List,
  list,
  type Origin,
  type Setting,
  type Table,
  table,
} from '../setting.ts';
import type { Document } from './document.ts';

/** Builds settings from the tokens of JSON or JSON5, each of which comes with its offset. */
export class TreeBuilder {
  root: Setting;
  private readonly open: (Table | List)[] = [];
  private readonly document: Document;
  private pending: { name: string; offset: number } | undefined;

  constructor(document: Document) {
    this.document = document;
    this.root = table(document.origin);
  }

  get expectsKey(): boolean {
    return !this.pending && this.open.at(-1)?.kind === 'table';
  }

  key(name: string, offset: number): void {
    this.pending = { name, offset };
  }

  value(offset: number, read: (origin: Origin) => unknown): void {
    const origin = this.originAt(offset);
    this.add(leaf(read(origin), origin));
  }

  begin(kind: 'table' | 'list', offset: number): void {
    const origin = this.originAt(offset);
    const setting = kind === 'table' ? table(origin) : list([], origin);
    this.add(setting);
    const { limits } = this.document;
    if (this.open.push(setting) > limits.maxDepth) throw pastLimit('maxDepth', limits, origin);
  }

  end(): void {
    this.open.pop();
  }

  private originAt(offset: number): Origin {
    return this.document.at(this.pending?.offset ?? offset);
  }

  private add(setting: Setting): void {
    const parent = this.open.at(-1);
    if (!parent) this.root = setting;
    else if (parent.kind === 'list') parent.items.push(setting);
    else addEntry(parent, this.pending?.name ?? '', setting);
    this.pending = undefined;
  }
}
