import { readdirSync } from 'node:fs';
import type { Table } from './contract.ts';

const groups = readdirSync(new URL('table', import.meta.url)).map((file) => file.slice(0, -3));
const modules = await Promise.all(groups.map((group) => import(`./table/${group}.ts`)));

/** The one table that every export of the root entry joins, kept in a file for each group. */
export const table: Table = Object.assign({}, ...modules.map((module) => module.default));

export const contracts = Object.entries(table).flatMap(([name, entry]) =>
  'exempt' in entry ? [] : [entry].flat().map((contract) => ({ name, contract })),
);
