import { Universe } from '../pkg/life.js';
import { draw } from './draw.js';
import { Screen } from './screen.js';

const play = document.querySelector('#play');

/** A universe on the page, and the loop that runs it. */
export class Game {
  playing = false;
  /** Is told how many milliseconds each tick and each drawing took. */
  onFrame = () => {};

  constructor(memory, width, height) {
    this.memory = memory;
    this.resize(width, height);
    this.setPlaying(!matchMedia('(prefers-reduced-motion)').matches);
    play.addEventListener('click', () => this.setPlaying(!this.playing));

    let due = 0;
    const loop = (now) => {
      if (this.playing && now >= due) {
        // A small board is slowed down, so that the eye can follow it.
        due = now + (this.universe.width < 100 ? 60 : 0);
        this.step();
      }
      requestAnimationFrame(loop);
    };
    requestAnimationFrame(loop);
  }

  resize(width, height) {
    this.universe?.free();
    this.universe = new Universe(width, height);
    this.screen = new Screen(document.querySelector('canvas'), width, height);
    this.generation = 0;
  }

  setPlaying(playing) {
    this.playing = playing;
    play.textContent = playing ? 'Pause' : 'Play';
  }

  step() {
    const start = performance.now();
    this.universe.tick();
    const ticked = performance.now();
    this.generation++;
    this.#show();
    this.onFrame(ticked - start, performance.now() - ticked);
  }

  /** Makes a change to the universe, and shows it. */
  change(edit) {
    edit(this.universe);
    this.screen.cool();
    this.#show();
  }

  #show() {
    draw(this.universe, this.memory, this.screen);
    this.screen.show();
    document.querySelector('#status').textContent =
      `Generation ${this.generation} · ${this.screen.population} alive`;
  }
}
