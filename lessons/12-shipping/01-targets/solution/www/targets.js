// Each function loads one of wasm-pack's outputs, and returns its exports.
/* global wasm_bindgen */

export async function web() {
  const glue = await import('../pkg/shipping.js');
  await glue.default();
  return glue;
}

export async function noModules() {
  await wasm_bindgen();
  return wasm_bindgen;
}

export async function bundler() {
  return import('../pkg-bundler/shipping.js');
}

/** A page has no `require`, so this lends the glue the little of Node that it uses. */
export async function nodejs() {
  const source = await (await fetch('pkg-nodejs/shipping.js')).text();
  const bytes = await (
    await fetch('pkg-nodejs/shipping_bg.wasm')
  ).arrayBuffer();
  const require = () => ({ readFileSync: () => bytes });
  const exports = {};
  new Function('require', 'exports', '__dirname', source)(
    require,
    exports,
    'pkg-nodejs',
  );
  return exports;
}
