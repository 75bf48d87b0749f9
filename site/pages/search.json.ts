import type { APIRoute } from 'astro';
import { searchEntries } from '../content/search.ts';

export const GET: APIRoute = async () => Response.json(await searchEntries());
