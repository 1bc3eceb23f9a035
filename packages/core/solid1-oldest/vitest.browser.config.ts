import solid from "vite-plugin-solid";
import { project } from "../../../config/vitest.ts";

export default project("solid1", "browser", [solid({ hot: false })], { oldest: true });
