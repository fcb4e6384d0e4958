/** Quadrature, polynomials and eigensolvers. No physics. */
@NullMarked
package lightfront.numerics;

import org.jspecify.annotations.NullMarked;
