/** What the heading of a column says about it. */
@NullMarked
package lightfront.table.heading;

import org.jspecify.annotations.NullMarked;
