import type { Feature } from "../../ui/slots.tsx";
import { ZoomToSelection } from "./actions.tsx";

export const selection: Feature = { selectionActions: [ZoomToSelection] };
