/** What a frame with no origin cannot have. Using one says so, in place of a `SecurityError`. */
const STORE_INSTEAD = 'Use localStorage here, or download the project to run it in a real page.';

const refuse = (what: string, advice: string) =>
  function (): never {
    throw new DOMException(`The playground has no ${what}. ${advice}`, 'NotSupportedError');
  };

export function explainNoDatabase(): void {
  const noDatabase = refuse('IndexedDB', STORE_INSTEAD);
  Object.assign(IDBFactory.prototype, {
    open: noDatabase,
    deleteDatabase: noDatabase,
    databases: noDatabase,
  });
}

export function explainUnavailable(): void {
  if (typeof document === 'undefined') return;

  const noCookies = refuse('cookies', STORE_INSTEAD);
  Object.defineProperty(document, 'cookie', { get: noCookies, set: noCookies });
  Object.defineProperties(window, {
    SharedWorker: { value: refuse('SharedWorker', 'A Worker runs here as usual.') },
    // The one way to the network that a content security policy does not close.
    RTCPeerConnection: { value: undefined },
    webkitRTCPeerConnection: { value: undefined },
  });
  window.open = (url) => {
    console.warn(`The playground does not open windows: ${String(url)}`);
    return null;
  };
}
