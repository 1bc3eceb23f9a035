export * from "./context.ts";
export * from "./lifecycle.ts";
export * from "./memo.ts";
export * from "./resource.ts";
export * from "./stage.ts";
export * from "./view.ts";
