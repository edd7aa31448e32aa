// How generated code refers to the members of a pipeline's objects.
import { argumentsSeen } from './callback-text.ts';
import type { Plan } from './plan.ts';
import type { Part } from './survey.ts';

/** The code for the member `name` of a part, or for the part itself. */
export function memberOf({ unboxed }: Plan, part: Part, name: string): string {
  const field = part.fields?.get(name);
  if (field) unboxed.delete(field);
  else if (part.layout?.changing.includes(name)) {
    if (unboxed.has(part)) return part.name + name;
  } else if (!name || (name !== 'stop' && name in Object.getPrototypeOf(part.value))) {
    unboxed.delete(part);
  }
  return field?.name ?? (name ? `${part.name}.${name}` : part.name);
}

/** What stands for the fields that the code can do without, since nothing would set or see them. */
function idleFields({ isShared }: Plan, { layout, fields }: Part): Map<string, string> {
  const idle = new Map<string, string>();
  for (const [field, [tag, other, place]] of Object.entries(layout?.provisos ?? {})) {
    const value = fields?.get(other)?.value;
    if (tag === 'setIf') {
      if (value === false) idle.set(field, 'false');
    } else if (!isShared && argumentsSeen(value as object) < Number(place)) idle.set(field, '0');
  }
  return idle;
}

/** Gives the function that fills in the members in the text of one of a part's methods. */
export function memberResolver(plan: Plan, part: Part): (text: string) => string {
  const idle = idleFields(plan, part);
  const width = part.fields?.get('sources')?.sources?.length;
  return (text) =>
    text
      .replaceAll('#sources.length', (count) => String(width ?? count))
      .replace(
        /#(\w*)(\+\+)?/g,
        (_, name: string, step?: string) =>
          idle.get(name) ?? memberOf(plan, part, name) + (step ?? ''),
      );
}
