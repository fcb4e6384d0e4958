/** A state's wavefunction as it is written out and drawn, for either system. */
@NullMarked
package lightfront.shape;

import org.jspecify.annotations.NullMarked;
