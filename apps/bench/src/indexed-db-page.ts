// Runs in Chromium, as only a browser has the real IndexedDB.
import { indexedDbStorage } from "@x/mutant";
import { createList } from "./work/todos.ts";

/** As many saves as lie between two writes of the whole text, so that the mean has its share of one. */
const SAVES = 500;

/** For each size, the mean milliseconds of a change and its save. The sizes take turns. */
export async function measure(sizes: number[]): Promise<number[]> {
  const lists = [];
  for (const size of sizes) {
    const list = createList({ storage: indexedDbStorage(`rows ${size}`) });
    await list.saving.ready;
    list.fill(size);
    await list.saving.flush();
    lists.push({ ...list, size, time: 0 });
  }
  for (let turn = 0; turn < SAVES; turn += 20) {
    for (const list of lists) {
      const start = performance.now();
      for (let n = turn + 1; n <= turn + 20; n++) {
        list.vote((n * 997) % list.size, n);
        await list.saving.flush();
      }
      list.time += performance.now() - start;
    }
  }
  return lists.map(({ time }) => time / SAVES);
}
