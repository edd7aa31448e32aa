import { expect } from 'vitest';
import { ConfigError, loadConfig } from 'iterloom/config';

/** The `ConfigError` of a load that must fail. */
export async function failure(sources, options) {
  const outcome = await loadConfig(sources, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(ConfigError);
  return outcome;
}
