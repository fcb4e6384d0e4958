/** The entry point of the library: {@link lightfront.Positronium}. */
@NullMarked
package lightfront;

import org.jspecify.annotations.NullMarked;
