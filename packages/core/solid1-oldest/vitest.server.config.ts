import solid from "vite-plugin-solid";
import { project } from "../../../config/vitest.ts";

export default project("solid1", "server", [solid({ ssr: true, hot: false })], { oldest: true });
