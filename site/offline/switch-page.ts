/**
 * The page that shows while a new version of the saved site takes over.
 *
 * Chromium stops the old service worker first. A request at that moment starts it again, and the
 * new one is left waiting. So the switch is made from this page, which requests nothing.
 */

/** In an address's query, this asks the service worker for that page. */
export const SWITCH_PARAMETER = 'switch-version';

export const SWITCH_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Updating Rockpool</title>
<p style="margin: 2rem; font-family: system-ui">
  Switching to the new version… If this takes long, close the course’s other tabs.
</p>
<script type="module">
  const address = new URL(location.href);
  address.searchParams.delete('${SWITCH_PARAMETER}');
  const goBack = () => location.replace(address);
  navigator.serviceWorker.addEventListener('controllerchange', goBack);
  const { waiting } = await navigator.serviceWorker.ready;
  if (waiting) waiting.postMessage('take over');
  else goBack();
</script>`;
