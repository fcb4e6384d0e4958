/** Gives the cells of a table their meaning, and every number of its body one account. */
@NullMarked
package lightfront.table;

import org.jspecify.annotations.NullMarked;
