import { dataProject } from "../../../config/vitest.ts";

export default dataProject();
