export {
  ConfigError,
  type ConfigErrorCode,
  type ConfigErrorOptions,
  type ConfigIssue,
  type ConfigOrigin,
} from './config-error.ts';
export {
  type ConfigExplanation,
  type ConfigValue,
  explainConfig,
  explainConfigSync,
} from './explain-config.ts';
export type { ConfigFormat, ConfigParser, ContentOptions } from './formats/content-options.ts';
export type { ConfigLimits } from './limits.ts';
export { loadConfig, type LoadConfigOptions, loadConfigSync } from './load-config.ts';
export type { ConfigSchema, ConfigSchemaResult } from './schema.ts';
export type { ConfigContext, ConfigSource, ConfigSources } from './source.ts';
export {
  firstOf,
  merged,
  type MergedOptions,
  nested,
  optional,
  type OptionalOptions,
} from './sources/combinators.ts';
export { fromDescription, type FromDescriptionOptions } from './sources/from-description.ts';
export { fromDirectory, type FromDirectoryOptions } from './sources/from-directory.ts';
export { fromEnvPrefix, type FromEnvPrefixOptions } from './sources/from-env-prefix.ts';
export { type EnvOptions, fromEnv, fromEnvJson, type FromEnvOptions } from './sources/from-env.ts';
export { fromFile } from './sources/from-file.ts';
export { fromHttp, type FromHttpOptions } from './sources/from-http.ts';
export {
  fromObject,
  type FromObjectOptions,
  fromText,
  type FromTextOptions,
} from './sources/from-object.ts';
export { fromSecrets, type FromSecretsOptions } from './sources/from-secrets.ts';
export { watchConfig, type WatchConfigOptions } from './watch-config.ts';

export type { AsyncLazyIterator } from '../engine/types.ts';
export type { FilePath } from '../fs/file-path.ts';
