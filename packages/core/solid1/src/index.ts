export * from "./after-hydration.ts";
export * from "./flow/index.ts";
export * from "./nodes.ts";
export * from "./reactivity.ts";
export * from "./store.ts";
