/** Shows a card, with an item for each line. */
export function showList(id: string, lines: string[]): void {
  const card = document.getElementById(id);
  if (!card) throw new Error(`The page has no #${id}`);
  card.hidden = false;
  for (const line of lines) {
    const item = document.createElement('li');
    item.textContent = line;
    card.querySelector('ul')?.append(item);
  }
}
