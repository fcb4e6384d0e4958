/** The grid and spectral methods, and the defects that turn the first into the thesis's. */
@NullMarked
package lightfront.solver;

import org.jspecify.annotations.NullMarked;
