/** Finds parameters and the names of states in a piece of text. */
@NullMarked
package lightfront.table.prose;

import org.jspecify.annotations.NullMarked;
