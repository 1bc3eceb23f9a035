// The build gives this module a file of its own.
export { openDB } from "idb";
