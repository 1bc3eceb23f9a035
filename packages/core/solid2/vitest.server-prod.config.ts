import solid from "@solidjs/vite-plugin";
import { project } from "../../../config/vitest.ts";

export default project("solid2", "server", [solid({ ssr: true, refresh: false, dev: false })], {
  mode: "production",
});
