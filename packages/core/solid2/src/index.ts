export * from "./after-hydration.ts";
export * from "./flow/index.ts";
export * from "./reactivity.ts";
export * from "./store.ts";
export * from "./view-latest.ts";
