/** Why nothing runs, or why nothing was checked. */
export const WHY = {
  stopped: 'Stopped.',
  interrupted: 'The checks were interrupted. Run your code to check it.',
  cancelled: 'A newer compile took this one’s place. Run again to see this code.',
  doesNotCompile: 'The code does not compile yet. Problems says why.',
  pageError: 'The page’s code has an error. Problems says where.',
  notCompiled: 'Your Rust edits are saved, but with no compiler they cannot be run or checked.',
  untrusted: 'This code came from outside this browser. It runs only when you say so.',
  held: 'This code hung the last time it ran, so it has not been started. Edit it, or run it anyway.',
  hung: (seconds: number): string =>
    `The program gave no answer for ${seconds} seconds, so it was stopped. Look for a loop that never ends. Your work is saved.`,
};
