import { itemAt } from '../engine/item-at.ts';
import { SKIP } from '../engine/signals.ts';
import type { Plan } from './plan.ts';
import { RoundWriter } from './round-writer.ts';
import { copiesFor } from './unrolling.ts';

/** A terminal's rounds, with a count of them that ends the loop. */
function terminalRounds(plan: Plan, writer: RoundWriter): string {
  const count = `if(--rounds<0){outcome=${plan.scope.nameOf(SKIP)};break top}`;
  const first = count + writer.write(false);
  if (plan.isShared) return first;
  const copy = writer.write(true);
  const copies = copiesFor(plan.root, copy);
  // Without the refill and its calls, an inner loop keeps more in registers.
  if (copies > 1 && writer.refills) return `${first}for(;;){${count}${copy.repeat(copies)}}`;
  return first + copy.repeat(copies - 1);
}

/** A loop that reads the pipeline, and falls through with an `Outcome` in the variable `outcome`. */
export function writeLoop(plan: Plan, writer = new RoundWriter(plan)): string {
  const rounds = plan.form === 'terminal' ? terminalRounds(plan, writer) : writer.write(false);
  const loop = `let outcome;top:for(;;){${rounds}}`;
  if (plan.isShared) return loop;
  const read = new RegExp(`\\b${plan.scope.nameOf(itemAt)}\\(([\\w.]+),([\\w.+]+)\\)`, 'g');
  return loop.replace(read, '$1[$2]');
}
