import { lazy, type Table } from '../contract.ts';

const chunks = ['one\ntw', 'o\r', '\nthree', '', '\n\n', 'four'].map((text) =>
  new TextEncoder().encode(text),
);

export default {
  decodeLines: lazy((k) => [k.source(chunks)], { reads: 1, inspects: true }),
} satisfies Table;
