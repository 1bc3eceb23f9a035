import { createSignal } from "solid-js";

export type Theme = "light" | "dark";

const system = matchMedia("(prefers-color-scheme: dark)");

function current(): Theme {
  const chosen = document.documentElement.dataset.theme;
  if (chosen === "light" || chosen === "dark") return chosen;
  return system.matches ? "dark" : "light";
}

const [theme, setTheme] = createSignal(current());
system.addEventListener("change", () => setTheme(current()));

export { theme };

export function toggleTheme(): void {
  const next = setTheme((previous) => (previous === "dark" ? "light" : "dark"));
  document.documentElement.dataset.theme = next;
  try {
    // index.html reads this key.
    localStorage.setItem("x-theme", next);
  } catch {
    // With storage blocked, the choice lasts until the next load.
  }
}
