import type {Spec} from '../spec/model.ts';
import type {InferRequest, Inferred} from './infer.ts';
import type {Page} from './man/page.ts';
import type {Tool} from './tool/identify.ts';

/** What is known about one level of a command before any of its sources has been read into a spec. */
export interface Level extends InferRequest {
  tool: Tool;
  /** What was inferred for the level above. */
  parent?: Inferred;
  /** Its own man page. */
  page?: Page;
  /** Loads Fig's spec of it. */
  fig: () => Spec | undefined;
}
