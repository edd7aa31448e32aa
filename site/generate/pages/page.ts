export interface Page {
  /** Its address in the site, without an extension. That of a folder ends with a slash. */
  path: string;
  markdown: string;
}
