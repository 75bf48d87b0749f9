import { startTransition } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { HydratedRouter } from 'react-router/dom';
import { load } from 'shipping';

await load();
startTransition(() => {
  hydrateRoot(document, <HydratedRouter />);
});
