/** The names of a chain's methods, last first. They are kept as text, which minifiers leave alone. */
export interface StageList {
  readonly name: string;
  readonly before: StageList | undefined;
  readonly length: number;
}

/** A loop may extend a chain for ever, so no more than this many names are kept. */
const MOST = 50;

export function withStage(before: StageList | undefined, name: string): StageList {
  if (!before) return { name, before, length: 1 };
  return before.length > MOST ? before : { name, before, length: before.length + 1 };
}

/** What `console.log` shows, such as `Seq { source → filter → map }`. */
export function showStages(kind: string, stages: StageList | undefined, isClosed = false): string {
  const names: string[] = [];
  for (let stage = stages; stage; stage = stage.before) {
    names.unshift(stage.length > MOST ? '…' : stage.name);
  }
  return `${kind} { ${['source', ...names].join(' → ')} }${isClosed ? ' (closed)' : ''}`;
}
