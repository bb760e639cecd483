import { FigureExport } from "./FigureExport.tsx";
import { TableExport } from "./TableExport.tsx";
import "./figures.css";

export function ExportPanel() {
  return (
    <div class="form export">
      <FigureExport />
      <TableExport />
    </div>
  );
}
