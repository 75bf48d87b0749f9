// A program that reads a line expects to be put to sleep until there is one.
// A page cannot do that in every browser. So the program is stopped, and when
// the line comes it runs again from the start, with all the input so far.
//
// It retraces its steps exactly if the world gives the same answers. Only the
// clock and random numbers could differ, so a journal keeps them.

/** The WASI functions, with those that depend on the moment read from `journal`. */
export function replay(wasi, journal) {
  const real = wasi.wasiImport;
  let next = 0;

  function remembered(call, address, length) {
    const memory = new Uint8Array(
      wasi.inst.exports.memory.buffer,
      address,
      length,
    );
    const { errno, bytes } = (journal[next++] ??= {
      errno: call(),
      bytes: memory.slice(),
    });
    memory.set(bytes);
    return errno;
  }

  return {
    ...real,
    clock_time_get: (clock, precision, address) =>
      remembered(
        () => real.clock_time_get(clock, precision, address),
        address,
        8,
      ),
    random_get: (address, length) =>
      remembered(() => real.random_get(address, length), address, length),
    // This is how a program sleeps, and once is enough. Its answer takes 32 bytes.
    poll_oneoff: (asked, address, ...rest) =>
      remembered(() => real.poll_oneoff(asked, address, ...rest), address, 32),
  };
}
