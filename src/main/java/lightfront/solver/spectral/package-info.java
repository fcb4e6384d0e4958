/** The Galerkin method, which measures its own error. */
@NullMarked
package lightfront.solver.spectral;

import org.jspecify.annotations.NullMarked;
