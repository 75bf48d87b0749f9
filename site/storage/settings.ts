import { records } from './store.ts';

const settings = records<{ value: unknown }>('setting', (fields) => 'value' in fields);

export function readSetting(name: string): unknown {
  return settings.read(name)?.value;
}

/** `undefined` goes back to the default. */
export function writeSetting(name: string, value: unknown): void {
  settings.write(name, value === undefined ? undefined : { value });
}
