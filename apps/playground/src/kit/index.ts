export { Reader } from "./Reader.tsx";
export { State } from "./State.tsx";
