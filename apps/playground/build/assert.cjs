// The part of Node's `assert` that Babel's import helper calls. It uses `require` and calls the
// result, so this has to be CommonJS.
/* global module */
function assert(condition, message = "Assertion failed") {
  if (!condition) throw new Error(message);
}
assert.fail = (message) => assert(false, message);

module.exports = assert;
