import * as library from 'iterloom';
import { faultsOf, parseVectors } from '../generated/check.js';
import text from '../generated/vectors.js';

Promise.all(parseVectors(text).map((vector) => faultsOf(library, vector))).then((faults) => {
  console.log(faults.flat().join('\n') || 'ok');
});
