/** worker.ts as the text of one self-contained ES module, written by scripts/build/worker-source.js. */
declare const source: string;
export default source;
