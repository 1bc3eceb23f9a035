import { Reader, State } from "#kit";
import { createFluentStore } from "@x/fluent";

export default function Paths() {
  const [read, write] = createFluentStore({
    user: { name: "Ada", age: 36 },
    tags: ["maths"],
  });

  return (
    <>
      <section>
        <button onClick={() => write.user.age((n) => n + 1)}>
          <code>{"write.user.age((n) => n + 1)"}</code>
        </button>
        <button onClick={() => write.user.name("Grace")}>
          <code>write.user.name("Grace")</code>
        </button>
        <button onClick={() => write.tags.push("code")}>
          <code>write.tags.push("code")</code>
        </button>
        <Reader label="age" value={read.user.age} />
        <Reader label="name" value={read.user.name} />
        <Reader label="tags" value={read.tags.length} />
      </section>
      <State value={read} />
    </>
  );
}
