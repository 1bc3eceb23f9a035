export * from "./flow/index.ts";
export * from "./reactivity.ts";
