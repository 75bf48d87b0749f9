import { addCard, element } from '../ui.js';

export default async function (stage) {
  const button = element(
    'button',
    { id: 'suggest', className: 'primary' },
    'Suggest an address',
  );
  stage.append(button);
  const address = addCard(stage, 'Address', 'From suggestAddress(title)', {
    wide: true,
  });
  const network = addCard(
    stage,
    'Network',
    'The wasm fetched since this opened',
    { wide: true },
  );

  const fetched = [];
  const report = () => network.show(() => fetched.join('\n') || 'Nothing');
  const realFetch = fetch;
  globalThis.fetch = async (url, options) => {
    const response = await realFetch(url, options);
    if (String(url).endsWith('.wasm')) {
      const { size } = await response.clone().blob();
      fetched.push(
        `${String(url).split('/').pop()}, ${size.toLocaleString('en')} bytes`,
      );
      await report();
    }
    return response;
  };
  await report();

  const { suggestAddress } = await import('../suggest.js');
  return (title) => {
    button.onclick = () => address.show(() => suggestAddress(title));
  };
}
