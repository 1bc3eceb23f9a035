import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { apiRecord, apiRecordPath } from "./api-record.ts";
import { MAJORS, publicPackages } from "../workspace.ts";

for (const item of publicPackages()) {
  for (const major of MAJORS) {
    const path = apiRecordPath(item, major);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, await apiRecord(item, major));
  }
}
