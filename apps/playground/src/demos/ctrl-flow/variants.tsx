import { State } from "#kit";
import { Cases } from "@x/ctrl-flow";
import { createSignal } from "solid-js";

type Train =
  | { status: "due"; minutes: number }
  | { status: "boarding"; platform: string }
  | { status: "gone" };

export default function Variants() {
  const [train, setTrain] = createSignal<Train>({
    status: "due",
    minutes: 2,
  });

  function wait(now: Train): Train {
    if (now.status === "gone") return { status: "due", minutes: 2 };
    if (now.status === "boarding") return { status: "gone" };
    if (now.minutes > 1) return { ...now, minutes: now.minutes - 1 };
    return { status: "boarding", platform: "4b" };
  }

  return (
    <>
      <section>
        <button onClick={() => setTrain(wait)}>Wait a minute</button>
        <p class="box">
          <Cases value={train()} by="status">
            {{
              due: (due) => <>Due in {due().minutes} min.</>,
              boarding: (at) => <>Go to platform {at().platform}.</>,
              gone: () => "You missed it.",
            }}
          </Cases>
        </p>
      </section>
      <State value={train()} />
    </>
  );
}
