/** The equation: one file for each term, and {@link lightfront.model.Potential} to add them up. The fermion mass is 1. */
@NullMarked
package lightfront.model;

import org.jspecify.annotations.NullMarked;
