/** Fits parameters of a problem to the values of a table, by least squares. */
@NullMarked
package lightfront.fit;

import org.jspecify.annotations.NullMarked;
