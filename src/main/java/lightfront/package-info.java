/** The entry points of the library: {@link lightfront.Positronium} and {@link lightfront.Mesons}. */
@NullMarked
package lightfront;

import org.jspecify.annotations.NullMarked;
