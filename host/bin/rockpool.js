#!/usr/bin/env node
import { isCheckout, root, runSource } from './packages.js';

if (isCheckout) await runSource('host/cli.ts');
else await import(new URL('lib/cli.js', root).href);
