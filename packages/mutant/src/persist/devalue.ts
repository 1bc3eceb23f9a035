// The build gives this module a file of its own.
export { parse, stringify, unflatten } from "devalue";
