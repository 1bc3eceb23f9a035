export { default as preset } from "babel-preset-solid";
export { default as runtime } from "virtual:sandbox-runtime/solid1";
