import type { Element, Owner } from "solid-js";
import type * as Flow from "../../../src/values/flow.types.ts";

/** What a component returns. */
export type View = Element;

export type Copy = Flow.Copy<View>;
export type CopyPlan = Flow.CopyPlan<Owner, View>;
export type MountPoint = Flow.MountPoint<View>;
export type ServerCopy = Flow.ServerCopy;
export type ServerResponse = Flow.ServerResponse<Owner, View>;
export type Spot = Flow.Spot<Owner>;
