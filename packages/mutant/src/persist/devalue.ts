// The build gives this module a file of its own.
export { stringify, unflatten } from "devalue";
