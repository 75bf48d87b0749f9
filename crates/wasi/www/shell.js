// A very small shell: it knows `pebble` and `clear`.
import { run } from './run.js';
import { focus, listen, write } from './terminal.js';

const colour = (code, text) => `\x1b[${code}m${text}\x1b[0m`;

/** Splits at spaces, except inside quotes. */
function words(line) {
  const found = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return found.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** `first` is typed at once, and each of the `examples` gets a button. */
export async function startShell({ first, examples, disk }) {
  /** The program that is waiting for input, if one is. */
  let job;

  function prompt() {
    job = undefined;
    write(colour(36, '$ '));
  }

  async function resume() {
    const { output, status, stopped, folders } = await run(job);
    // Each run repeats the one before, so only the end of its output is new.
    for (const { stream, text } of output.slice(job.shown)) {
      write(stream === 'stderr' ? colour(35, text) : text);
    }
    job.shown = output.length;
    disk?.save(folders);
    if (status === undefined && !stopped) return;
    if (output.at(-1)?.text.endsWith('\n') === false) write('\n');
    if (stopped) write(colour(35, `[stopped: ${stopped}]\n`));
    else if (status !== 0) write(colour(35, `[exit status ${status}]\n`));
    prompt();
  }

  const type = listen({
    enter(line) {
      if (job) {
        job.input += `${line}\n`;
        return resume();
      }
      const [name, ...args] = words(line);
      if (name === 'pebble') {
        job = {
          args,
          folders: disk?.opened(),
          input: '',
          ended: false,
          journal: [],
          shown: 0,
        };
        return resume();
      }
      if (name === 'clear') write('\x1b[2J\x1b[H');
      else if (name) write('This shell knows only `pebble` and `clear`.\n');
      prompt();
    },
    interrupt() {
      write('^C\n');
      prompt();
    },
    end() {
      if (!job) return;
      job.ended = true;
      return resume();
    },
  });

  for (const example of examples) {
    const button = document.createElement('button');
    button.textContent = example;
    button.addEventListener('click', async () => {
      await type(`${job ? '\x03' : '\x15'}${example}\r`);
      if (job) focus();
    });
    document.querySelector('#examples').append(button);
  }
  prompt();
  await type(`${first}\r`);
}
