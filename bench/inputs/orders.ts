import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CUSTOMERS = 10_000;
const CITIES = [
  'Berlin',
  'San Francisco',
  'Paris',
  'Rio de Janeiro',
  'Oslo',
  'Tokyo',
  'Cairo',
  'Lima',
];

export interface Shop {
  orders: string;
  customers: string;
}

/** Writes the same made-up CSV files every time: `size` orders of about 48 bytes, and their customers. */
export function writeShop(size: number, folder: string, isQuoted = false): Shop {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  const text = (value: string): string => (isQuoted ? `"${value}"` : value);
  const write = (
    name: string,
    header: string,
    length: number,
    row: (id: number) => unknown[],
  ): string => {
    const path = join(folder, name);
    writeFileSync(
      path,
      `${header}\n${Array.from({ length }, (_, id) => `${row(id).join()}\n`).join('')}`,
    );
    return path;
  };
  return {
    orders: write('orders.csv', 'id,day,city,customer,units,amount', size, (id) => [
      id,
      text(`2025-0${1 + below(9)}-${10 + below(19)}`),
      text(CITIES[below(CITIES.length)]),
      text(`customer-${below(CUSTOMERS)}`),
      1 + below(9),
      below(100_000) / 100,
    ]),
    customers: write('customers.csv', 'customer,region', CUSTOMERS, (id) => [
      `customer-${id}`,
      `region-${below(50)}`,
    ]),
  };
}
