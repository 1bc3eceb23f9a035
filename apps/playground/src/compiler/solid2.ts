import jsx from "@solidjs/babel-plugin";

export const preset = () => ({ plugins: [jsx] });
export { default as runtime } from "virtual:sandbox-runtime/solid2";
