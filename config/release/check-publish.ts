import { checkReadyToPublish } from "./released-builds.ts";
import { ROOT } from "../workspace.ts";

checkReadyToPublish(ROOT);
