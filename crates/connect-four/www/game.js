// Joins Rust's `Board` to the page. It fires `change` whenever it has redrawn.
import { NAMES, disc, make, onChoose, paint } from './board.js';

export class Game extends EventTarget {
  /** Set while it is not the person's turn. */
  locked = false;
  #news = '';

  constructor(board) {
    super();
    this.board = board;
    onChoose((col) => this.locked || this.play(col));
  }

  /** The columns played, as the solver writes them: 1 is the left one. */
  get notation() {
    return this.board.moves.map((col) => col + 1).join('');
  }

  play(col) {
    const name = NAMES[this.board.player_turn];
    try {
      this.board.play(col);
    } catch (error) {
      // A panic is a bug, not a refusal.
      if (error instanceof WebAssembly.RuntimeError) throw error;
      return this.say(error.message);
    }
    this.draw(`${name} played column ${col + 1}.`);
  }

  replace(board) {
    this.board.free();
    this.board = board;
    this.draw('New game.');
  }

  /** `news` is what a screen reader needs to hear of what others can see. */
  draw(news = '') {
    const { board } = this;
    const { is_over: over, player_turn: turn, winner } = board;
    paint(board.get_board(), board.line, over ? 0 : turn);
    document.querySelector('#table').innerHTML = board.to_html();
    this.#news = news;
    if (!over) this.say(`${NAMES[turn]} to play`, turn);
    else this.say(winner ? `${NAMES[winner]} wins!` : 'A draw!', winner);
    this.dispatchEvent(new Event('change'));
    this.#news = '';
  }

  say(text, player) {
    const news = make('span', 'unseen', `${this.#news} `);
    const parts = [
      news,
      player ? disc(player) : '',
      make('span', 'said', text),
    ];
    document.querySelector('#status').replaceChildren(...parts);
  }
}
