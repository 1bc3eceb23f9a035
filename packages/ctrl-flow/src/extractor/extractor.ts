import { atSpot, createView, isServer, provide, useContext } from "@x/core";
import type { Accessor, Context, View } from "@x/core";
import { createLastingContext } from "../context/lasting-context.ts";
import type { Member, Stage } from "./seat.ts";
import { renderServerStage } from "./server/stage.ts";
import { renderStage } from "./stage.ts";

/**
 * The options of `Extractor` and `createExtractor`.
 *
 * @example
 * const options: ExtractorOptions = { name: "Toolbar", inPlace: true };
 */
export interface ExtractorOptions {
  /** Whether a Source with no Dest or no Joint shows its content where it stands. */
  inPlace?: boolean;
  /** Names the context in Solid's dev tools, and tells Extractors apart in a hot update. */
  name?: string;
}

type ParentProps = {
  children?: View;
};

/**
 * The props of an Extractor's `Source`.
 *
 * @example
 * const Action = (props: SourceProps) => <Toolbar.Source order={9} {...props} />;
 */
export interface SourceProps extends ParentProps {
  /** Lower numbers show first, and ties in the order they mounted. Defaults to 0. */
  order?: number;
  /** Lets the content see the Source's contexts, and not the Dest's. Read once. */
  sameContext?: boolean;
  /**
   * Builds the content once, with the Source's contexts and boundaries, and moves its nodes between
   * the Source's own place and the first Dest. Read once.
   */
  recycled?: boolean;
}

interface Joint {
  stage: Stage;
  /** The member whose content this is, if any. */
  within?: Member;
}

/**
 * A portal without DOM targets: the content of each `Source` shows in each `Dest` under the same
 * `Joint`. An Extractor holds no state, so one at module level serves every request.
 *
 * @example
 * const Toolbar = new Extractor();
 *
 * <Toolbar.Joint>
 *   <header><Toolbar.Dest>No actions</Toolbar.Dest></header>
 *   <Toolbar.Source order={1}><button>Save</button></Toolbar.Source>
 * </Toolbar.Joint>
 */
export class Extractor {
  readonly #context: Context<Joint | null>;
  readonly #inPlace: boolean;

  /** Takes the options, or the name alone. */
  constructor(options?: ExtractorOptions | string) {
    const { name, inPlace = false } = toOptions(options);
    this.#context = createLastingContext<Joint | null>(null, name);
    this.#inPlace = inPlace;
  }

  /** Connects the Sources and Dests in it. The nearest Joint counts. */
  readonly Joint = (props: ParentProps): View =>
    atSpot((spot) =>
      (isServer ? renderServerStage : renderStage)(spot, (stage) =>
        provide(this.#context, { stage }, () => props.children),
      ),
    );

  /** Shows the content of every Source, or its own children while there is none. */
  readonly Dest = (props: ParentProps): View => this.#join(props, true);

  /** Sends its children to every Dest. */
  readonly Source = (props: SourceProps): View => this.#join(props, false, props.sameContext);

  /** A Source whose content sees the Source's contexts. */
  readonly SameContextSource = (props: Omit<SourceProps, "sameContext">): View =>
    this.#join(props, false, true);

  /** An accessor for the number of Dests in the current Joint, or `undefined` outside one. */
  get getDestCount(): Accessor<number> | undefined {
    return useContext(this.#context)?.stage.destCount;
  }

  /** An accessor for the number of Sources in the current Joint, or `undefined` outside one. */
  get getSourceCount(): Accessor<number> | undefined {
    return useContext(this.#context)?.stage.sourceCount;
  }

  #join(props: SourceProps, isDest: boolean, sameContext?: boolean): View {
    const joint = useContext(this.#context);
    const hasOutlet = isDest || this.#inPlace;
    const render = (): View => props.children;
    if (!joint) return hasOutlet && createView(render);
    if (joint.within?.isDest === !isDest) {
      throw new Error(
        "A Dest and a Source of one Joint cannot hold each other. Give the inner one its own Joint.",
      );
    }

    const recycled = !isDest && !!props.recycled;
    const member: Member = {
      isDest,
      hasOutlet,
      recycled,
      sameContext: recycled || !!sameContext,
      order: () => props.order || 0,
      render: () => provide(this.#context, { ...joint, within: member }, render),
    };
    return joint.stage.add(member);
  }
}

/**
 * An `Extractor` whose Sources show in place while they have no Dest.
 *
 * @example
 * const { Joint, Dest, Source } = createExtractor();
 */
export function createExtractor(options?: ExtractorOptions | string): Extractor {
  const { name, inPlace } = toOptions(options);
  return new Extractor({ name, inPlace: inPlace ?? true });
}

const toOptions = (options: ExtractorOptions | string | undefined): ExtractorOptions =>
  typeof options === "string" ? { name: options } : { ...options };
