// Each function is called once, which is what tempts a minifier to inline it.
import { map, toArray } from 'iterloom';

console.log(String(toArray(map([1, 2], (x) => x * 2))) === '2,4' ? 'ok' : 'wrong');
