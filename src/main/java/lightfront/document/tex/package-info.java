/** Reads the tables of a LaTeX paper, with their captions and sections. */
@NullMarked
package lightfront.document.tex;

import org.jspecify.annotations.NullMarked;
