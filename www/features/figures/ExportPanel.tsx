import { whyOutdated, whyPictureOutdated } from "../../model/outdated.ts";
import { FigureExport } from "./FigureExport.tsx";
import { shownPicture } from "./picture.ts";
import { TableExport } from "./TableExport.tsx";
import "./figures.css";

/** A file would pass for that of the rules in the editor, so none is made of earlier ones. */
export function ExportPanel() {
  const withheld = whyPictureOutdated.value ? "the picture and the results are" : "the results are";
  return (
    <div class="form export">
      {whyOutdated.value && (
        <p class="problem">
          {whyOutdated.value}, so {withheld} of earlier rules and cannot be exported.
        </p>
      )}
      <fieldset disabled={Boolean(whyPictureOutdated.value)}>
        <FigureExport />
      </fieldset>
      <fieldset disabled={Boolean(whyOutdated.value)}>
        {shownPicture.value?.subject !== undefined && (
          <p class="hint">The table below is of the grammar under Tree, and not of this text.</p>
        )}
        <TableExport />
      </fieldset>
    </div>
  );
}
