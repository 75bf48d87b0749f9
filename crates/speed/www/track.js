import { race } from './vendor/race.js';

const [menu, amount, button, chart] = [
  '#races',
  '#amount',
  '#race',
  '#chart',
].map((id) => document.querySelector(id));

/**
 * Offers the races, with the last one chosen. Each has a `name`, and a `prepare`
 * that gives what `race` needs. It may have `amounts` to choose from, and `show`.
 */
export function offer(races, memory) {
  const chosen = () => races[menu.selectedIndex];

  function choose() {
    const { amounts = {}, show } = chosen();
    amount.replaceChildren(
      ...Object.entries(amounts).map(
        ([label, value]) => new Option(label, value),
      ),
    );
    amount.hidden = amount.length === 0;
    document.querySelector('#studio').hidden = !show;
    chart.textContent = 'Press Race to time them on this machine.';
    show?.(memory);
  }

  button.addEventListener('click', async () => {
    if (menu.disabled) return;
    menu.disabled = amount.disabled = true;
    try {
      await race(chart, chosen().prepare(Number(amount.value), memory));
      scrollTo(0, document.body.scrollHeight);
    } finally {
      menu.disabled = amount.disabled = false;
    }
  });
  menu.append(...races.map(({ name }) => new Option(name)));
  menu.selectedIndex = races.length - 1;
  menu.addEventListener('change', choose);
  choose();
}
