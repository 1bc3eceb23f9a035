import { query } from "@solidjs/router";

/** Asks the tests' backend, which answers when a test lets it. */
export const ask = query(async (topic: string) => {
  "use server";
  const response = await fetch(`${process.env.BACKEND}/${topic}`);
  if (!response.ok) throw new Error(`No ${topic}`);
  return response.text();
}, "ask");
