/**
 * Puts a button at the top of the page. Pressing it runs `action`, which
 * may return a result, or pass what it has so far to its `show` argument.
 */
export function tile(label, action, { atOnce = false, wide = false } = {}) {
  const button = document.createElement('button');
  const output = document.createElement('output');
  const show = (value) => {
    output.value = value;
  };

  let busy = false;
  async function run() {
    if (busy) return;
    busy = true;
    output.className = '';
    try {
      const result = await action(show);
      if (result !== undefined) show(result);
    } catch (error) {
      output.className = 'error';
      show(error);
    }
    busy = false;
  }

  button.textContent = label;
  button.addEventListener('click', run);
  const section = document.createElement('section');
  section.className = wide ? 'card wide' : 'card';
  section.append(button, output);
  document.querySelector('main').prepend(section);
  if (atOnce) run();
}
