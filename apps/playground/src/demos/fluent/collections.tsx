import { Reader, State } from "#kit";
import { createFluentStore } from "@x/fluent";

export default function Collections() {
  const [read, write] = createFluentStore({
    stock: new Map([
      ["tea", 2],
      ["cake", 5],
    ]),
    starred: new Set<string>(),
  });

  const restock = (item: string) =>
    write.stock.set(item, (read.stock.get(item) ?? 0) + 1);
  const star = (item: string) =>
    write.starred.delete(item) || write.starred.add(item);

  return (
    <>
      <section>
        <div class="row">
          <button onClick={() => restock("tea")}>Restock tea</button>
          <button onClick={() => restock("jam")}>Restock jam</button>
          <button onClick={() => star("tea")}>Star tea</button>
        </div>
        <Reader label="tea" value={read.stock.get("tea")} />
        <Reader label="jam" value={read.stock.get("jam")} />
        <Reader label="kinds" value={read.stock.size} />
        <Reader label="tea starred" value={read.starred.has("tea")} />
      </section>
      <State value={read} />
    </>
  );
}
