export { createFluentStore } from "./create-fluent-store.ts";
export { unwrap } from "./unwrap.ts";
export { wrapFluentStore } from "./wrap-fluent-store.ts";
export type { StoreReader } from "./reader.types.ts";
export type { FluentStore, PartWriter, StoreWriter } from "./writer.types.ts";
