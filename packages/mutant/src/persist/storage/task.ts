import { isObject } from "@x/core";

export type Awaitable<T> = T | PromiseLike<T>;

/** Work that runs through at once on a synchronous storage, and waits on an asynchronous one. */
export type Task<T = void> = Generator<PromiseLike<unknown>, T, unknown>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === "function";

/** `yield* wait(value)` is a task's `await`. */
export function* wait<T>(value: Awaitable<T>): Task<T> {
  return (isThenable(value) ? yield value : value) as T;
}

/** Returns a function that runs tasks one at a time, each as soon as it can. */
export function createTaskQueue(): (task: Task) => Promise<void> {
  const queue: { task: Task; resolve(): void; reject(error: unknown): void }[] = [];

  function advance(step: (task: Task) => IteratorResult<PromiseLike<unknown>>): void {
    const { task, resolve, reject } = queue[0]!;
    try {
      const { done, value } = step(task);
      if (!done) {
        return void Promise.resolve(value).then(
          (result) => advance(() => task.next(result)),
          (error: unknown) => advance(() => task.throw(error)),
        );
      }
      resolve();
    } catch (error) {
      reject(error);
    }
    queue.shift();
    if (queue.length) advance((next) => next.next());
  }

  return (task) =>
    new Promise((resolve, reject) => {
      if (queue.push({ task, resolve, reject }) === 1) advance(() => task.next());
    });
}
