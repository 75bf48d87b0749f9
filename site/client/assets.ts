import { ASSETS, type Version } from '../../core/assets.ts';
import type { CompileResponse, ErrorResponse } from '../../core/protocol.ts';
import { href } from './href.ts';

const KEPT = 16;
const recent = new Map<string, Promise<string>>();

/** What a refused request says for itself, or failing that its status. */
export async function refusal(response: Response): Promise<string> {
  const body = (await response.json().catch(() => ({}))) as Partial<ErrorResponse> | null;
  return body?.error ?? `The server answered ${response.status} for ${response.url}.`;
}

async function download(path: string): Promise<string> {
  const response = await fetch(href(path)).catch(() => {
    throw new Error(`${path} could not be fetched. Is the site still reachable?`);
  });
  if (!response.ok) throw new Error(await refusal(response));
  return response.text();
}

/** Fetches a file of the site as text, and keeps the last few, since each run asks again. */
export function loadAsset(path: string): Promise<string> {
  const text = recent.get(path) ?? download(path);
  recent.delete(path);
  recent.set(path, text);
  text.catch(() => recent.delete(path));
  for (const old of [...recent.keys()].slice(0, -KEPT)) recent.delete(old);
  return text;
}

export async function loadPrebuilt(step: string, version: Version): Promise<CompileResponse> {
  return JSON.parse(await loadAsset(ASSETS.prebuilt(step, version))) as CompileResponse;
}
