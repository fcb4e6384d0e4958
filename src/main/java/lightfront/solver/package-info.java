/** The choice of a method, the defects that turn a grid into the thesis's, and what both methods share. */
@NullMarked
package lightfront.solver;

import org.jspecify.annotations.NullMarked;
