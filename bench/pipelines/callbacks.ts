// The callbacks that every library is given. The hand-written loops spell out the same work.
import type { Order } from './inputs.ts';

export const triple = (n: number): number => n * 3;
export const isEven = (n: number): boolean => n % 2 === 0;
export const increment = (n: number): number => n + 1;
export const add = (total: number, n: number): number => total + n;
export const isBulk = (order: Order): boolean => order.quantity > 2;
export const amount = (order: Order): number => order.price * order.quantity;
export const city = (order: Order): string => order.city;
export const startsWithL = (word: string): boolean => word.startsWith('L');
export const suffix = (word: string): string => word.slice(-2);
export const lastCode = (word: string): number => word.charCodeAt(1);
export const cells = (row: number[]): number[] => row;
export const isRound = (n: number): boolean => n % 10 === 0;
export const half = (n: number): number => n >> 1;
