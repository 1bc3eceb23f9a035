export * from "#solid";
