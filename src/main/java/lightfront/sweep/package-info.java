/** States followed over the values of one parameter. */
@NullMarked
package lightfront.sweep;

import org.jspecify.annotations.NullMarked;
