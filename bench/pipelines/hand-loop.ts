import type { Order, Pipelines } from './inputs.ts';

export default {
  integers(items) {
    let total = 0;
    for (let i = 0; i < items.length; i++) {
      const n = items[i] * 3;
      if (n % 2 === 0) total += n + 1;
    }
    return total;
  },
  objects(orders) {
    let total = 0;
    for (let i = 0; i < orders.length; i++) {
      if (orders[i].quantity > 2) total += orders[i].price * orders[i].quantity;
    }
    return total;
  },
  strings(words) {
    let total = 0;
    for (let i = 0; i < words.length; i++) {
      if (words[i].startsWith('L')) total += words[i].slice(-2).charCodeAt(1);
    }
    return total;
  },
  flatMap(rows) {
    let total = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      for (let j = 0; j < row.length; j++) if (row[j] % 2 === 0) total += row[j];
    }
    return total;
  },
  range(size) {
    const kept: number[] = [];
    for (let n = 0; n < size && kept.length < size / 10; n++) if (n % 10 === 0) kept.push(n >> 1);
    return kept;
  },
  set(items) {
    let total = 0;
    for (const item of items) if ((item >> 1) % 2 === 0) total += item >> 1;
    return total;
  },
  chunked(items) {
    const chunks: number[][] = [];
    for (let i = 0; i < items.length; i += 8) chunks.push(items.slice(i, i + 8));
    return chunks;
  },
  slidingWindow(items) {
    const windows: number[][] = [];
    for (let i = 0; i + 4 <= items.length; i++) windows.push(items.slice(i, i + 4));
    return windows;
  },
  zip(items) {
    const pairs: number[][] = [];
    for (let i = 0; i < items.length; i++) pairs.push([items[i], items[i]]);
    return pairs;
  },
  groupBy(orders) {
    const groups = new Map<string, Order[]>();
    for (const order of orders) {
      const group = groups.get(order.city);
      if (group) group.push(order);
      else groups.set(order.city, [order]);
    }
    return groups.get('Graz')?.length;
  },
  unique: (items) => [...new Set(items)],
} satisfies Pipelines;
