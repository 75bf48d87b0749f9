/** Shows a card, and returns a function that finds its parts. */
export function showCard(id) {
  const card = document.getElementById(id);
  card.hidden = false;
  return (selector) => card.querySelector(selector);
}

/** Puts the text that `action` returns into `output`, or else its error. */
export function report(output, action) {
  try {
    output.textContent = action();
    output.className = '';
  } catch (error) {
    output.textContent = error;
    output.className = 'error';
  }
}
