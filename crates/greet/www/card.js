const make = (tag, properties) =>
  Object.assign(document.createElement(tag), properties);

/** A value as a console would print it, so that its type shows. */
function describe(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (!ArrayBuffer.isView(value)) return String(value);
  const items = Array.from(value, describe).join(', ');
  return `${value.constructor.name} [${items}]`;
}

/**
 * Puts a call at the top of the page, with a field for each parameter.
 * `call` is given the fields' text whenever one of them changes.
 */
export function card(name, parameters, call) {
  const fields = Object.entries(parameters).map(([parameter, properties]) =>
    make('input', { ariaLabel: `${name}: ${parameter}`, ...properties }),
  );
  const code = make('code');
  const list = fields.flatMap((field) => [',', field]).slice(1);
  code.append(`${name}(`, ...list, ')');
  const output = make('output');

  function update() {
    const invalid = fields.find((field) => !field.validity.valid);
    output.className = invalid ? 'muted' : '';
    try {
      output.value =
        invalid?.validationMessage ??
        describe(call(...fields.map((field) => field.value)));
    } catch (error) {
      output.className = 'error';
      output.value = `throws ${error}`;
    }
  }

  const section = make('section', { id: name, className: 'card' });
  section.append(code, output);
  section.addEventListener('input', update);
  document.querySelector('main').prepend(section);
  update();
}
