// Finds or installs pdflatex with TikZ, which a test compiles the exported figures with.
import { installOnDebian, onPath, output } from "./shell.mjs";

const DEBIAN_PACKAGES = ["texlive-latex-base", "texlive-pictures"];

export const NO_LATEX = `pdflatex with TikZ is not installed, so no figure was compiled. On Debian or Ubuntu: sudo apt-get install ${DEBIAN_PACKAGES.join(" ")}`;

/** @returns {boolean} */
export function hasLatex() {
  return Boolean(onPath("pdflatex") && output("kpsewhich", ["tikz.sty"]));
}

/** Root on Debian gets it installed. */
export function setUpLatex() {
  if (!hasLatex()) installOnDebian(DEBIAN_PACKAGES);
}
