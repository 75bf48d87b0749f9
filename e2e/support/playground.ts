import { expect } from '@playwright/test';
import type { Bench } from './bench.ts';

export async function newProject(bench: Bench, template: string): Promise<void> {
  await bench.button('New…').click();
  await bench.button(new RegExp(`^${template} `)).click();
  await expect(bench.page.getByRole('heading', { level: 1 })).toContainText(template);
  await bench.ready();
}

/** Finds the web-sys feature for a canvas and turns it on. The dialog stays open. */
export async function pickCanvasFeature(bench: Bench): Promise<void> {
  await bench.button('Choose crates…').click();
  await bench.page.getByRole('searchbox').fill('context 2d canvas');
  await bench.page.getByRole('checkbox', { name: /^CanvasRenderingContext2d/ }).check();
}
