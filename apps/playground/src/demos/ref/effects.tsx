import { Reader, State } from "#kit";
import {
  createEvent,
  effect,
  lazyEffect,
  untrack,
  useSignalRef,
  useStoreRef,
} from "@x/ref";

export default function Effects() {
  // The `use` names are aliases of createSignalRef and createStoreRef.
  const floor = useSignalRef(0);
  const lift = useStoreRef({ display: "", trips: 0, rings: 0 });
  const bell = createEvent<string>();

  // Runs now, and again when `floor` changes. It ignores `rings`.
  effect(() => {
    const rings = untrack(() => lift().rings);
    lift("display", `floor ${floor()}, rung ${rings}`);
  });
  // Waits for the first change.
  lazyEffect(() => lift("trips", (trips) => trips + 1), [floor]);
  // Hears every call, though the payload is the same.
  bell.on(() => lift("rings", (rings) => rings + 1));

  return (
    <>
      <section>
        <div class="row">
          <button onClick={() => floor.value++}>Go up</button>
          <button onClick={() => bell("ding")}>Ring</button>
        </div>
        <Reader label="display" value={lift().display} />
        <Reader label="trips" value={lift().trips} />
        <Reader label="rings" value={lift().rings} />
      </section>
      <State value={{ floor: floor(), lift: lift() }} />
    </>
  );
}
