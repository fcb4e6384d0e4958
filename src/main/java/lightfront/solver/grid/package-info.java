/** The thesis's Nyström method, with or without its defects. */
@NullMarked
package lightfront.solver.grid;

import org.jspecify.annotations.NullMarked;
