// Reads docs/from-python.md, and finds the rows that lack a running example.

const NOT_OFFERED = 'Not offered';
const UNLIKE_PYTHON = '// Unlike Python:';

/** One call whose arguments are only names, alone or in brackets: `take(source, n, { strict })`. */
const PLAIN_CALL = /^(await |new )?\w+\(([\s,[\]{}]|[a-z]\w*\b)*\)$/;

/** What a row calls that stands for the reader's own function. */
const OWN_FUNCTIONS = ['fn', 'pred', 'run'];

/** The rows, and the code under each comment that is a Python name. */
export function parsePage(page) {
  const rows = [...page.matchAll(/^\| `(\w+\.\w+)` \|([^|]*)\|(.*)\|\r?$/gm)].map(
    ([, name, answer, note]) => ({
      name,
      answer: answer.trim(),
      codes: [...answer.matchAll(/`([^`]+)`/g)].map(([, code]) => code),
      note: note.trim(),
    }),
  );
  const examples = new Map();
  for (const [, block] of page.matchAll(/^```ts\r?\n([^]*?)^```/gm)) {
    const [, ...parts] = block.split(/^\/\/ (\w+\.\w+)\r?\n/m);
    for (let i = 0; i < parts.length; i += 2) examples.set(parts[i], parts[i + 1]);
  }
  return { rows, examples };
}

const isRename = ({ codes, note }) => !note && codes.length === 1 && PLAIN_CALL.test(codes[0]);

function faultOf(row, example) {
  if (row.answer === NOT_OFFERED) return row.note ? undefined : 'gives no reason';
  if (row.codes.length === 0) return `has no code, and does not say "${NOT_OFFERED}"`;
  if (example === undefined) return isRename(row) ? undefined : 'has no example';
  if (!/\/\/ (=>|throws) /.test(example.split(UNLIKE_PYTHON)[0])) {
    return "asserts no result of Python's";
  }
  const unused = row.codes
    .flatMap((code) => code.match(/\w+(?=\()/g) ?? [])
    .filter((name) => !OWN_FUNCTIONS.includes(name) && !new RegExp(`\\b${name}\\b`).test(example));
  return unused.length > 0 ? `has an example that does not use ${unused.join(', ')}` : undefined;
}

export function faultsOf({ rows, examples }) {
  const strays = [...examples.keys()].filter((name) => !rows.some((row) => row.name === name));
  return [
    ...strays.map((name) => `${name} has an example but no row`),
    ...rows.flatMap((row) => {
      const fault = faultOf(row, examples.get(row.name));
      return fault ? [`${row.name} ${fault}`] : [];
    }),
  ];
}
