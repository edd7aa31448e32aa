/** The status of a response that holds part of a document. */
export const PARTIAL_CONTENT = 206;

export interface ContentRange {
  first: number;
  last: number;
  /** Of the whole document. */
  size: number;
}

/** The bytes that a partial response holds. What the server does not say is NaN. */
export function contentRange(headers: Headers): ContentRange {
  const match = /(\d+)-(\d+)\/(\d+)?/.exec(headers.get('content-range') ?? '');
  return { first: Number(match?.[1]), last: Number(match?.[2]), size: Number(match?.[3]) };
}
