// How features add to the picture, and get it for a figure.

import { Offers } from "../lib/activity.ts";
import type { Overlay } from "../scene/overlay.ts";
import type { Figure } from "../scene/shapes.ts";

/** What is drawn on the stage beside the tree and the lanes: `overlays.offer(() => ({ spans, lane }))`. */
export const overlays = new Offers<Overlay>();

/** A picture that can be exported. */
export interface Picture {
  /** For its file's name. Default: the id of the centre tab. */
  name?: string;
  /** For its file's name too: the text that it is of, if that is not the grammar's. */
  subject?: string;
  /** As on the screen. For a slide it may be laid out anew to fill that shape, and is otherwise centred on one. */
  scene: (forSlide: boolean) => Figure;
  /** It shows the view of the text, so it keeps its edges, and its name says which positions those are. */
  showsStage?: boolean;
}

/** The stage always offers its picture. A centre tab that has another offers that while it is shown. */
export const pictures = new Offers<Picture>();

/** What the text is called, by whoever knows where it came from: an example, a family or a file. */
export const textNames = new Offers<string>();
