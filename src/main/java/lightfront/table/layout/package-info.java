/** Finds the header of a table, the role of each column, and the columns that belong together. */
@NullMarked
package lightfront.table.layout;

import org.jspecify.annotations.NullMarked;
