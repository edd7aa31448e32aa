/**
 * Escapes every other character. One of them makes Node decode a whole file more slowly, and keep it
 * at two bytes a character.
 * @returns {import('rolldown').Plugin}
 */
export function asciiOnly() {
  const escape = (/** @type {string} */ unit) =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    name: 'ascii-only',
    // Lines stay where they are, so the source maps still hold.
    renderChunk: (code) => ({ code: code.replace(/[\u0080-\uffff]/g, escape), map: null }),
  };
}
