// Emscripten puts this at the start of a game's program for Node.
/* global Module, ENV, process */

// The game gets the variables of its process, as a native one does.
Module.preRun = [() => Object.assign(ENV, process.env)];

// The exception that would follow makes the C++ library abort again, without end.
Module.onAbort = (reason) => {
  process.stderr.write(`aborted ${reason}\n`);
  process.kill(process.pid, "SIGABRT");
};
