import { fileURLToPath } from 'node:url';

// This file is one folder below the package's root, both as source and in the bundle.
const root = fileURLToPath(new URL('..', import.meta.url));

/** The absolute path of a file that ships with otelcfg, such as `templates/redis.yaml`. */
export function packagePath(relative: string): string {
  return root + relative;
}
