import type { Form } from './forms.ts';
import type { Scope } from './scope.ts';
import type { Part } from './survey.ts';

/** What one piece of code is written from. */
export interface Plan {
  form: Form;
  /** It serves pipelines with any callbacks, and so may assume nothing of them. */
  isShared: boolean;
  root: Part;
  scope: Scope;
  /** The objects whose changing fields live in local variables. Any that escapes is taken out. */
  unboxed: Set<Part>;
}
