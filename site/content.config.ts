import { defineCollection } from 'astro:content';
import { courseLoader } from './content/loader.ts';

export const collections = { lessons: defineCollection({ loader: courseLoader }) };
