/** Figures as SVG or PNG. */
@NullMarked
package lightfront.figure;

import org.jspecify.annotations.NullMarked;
