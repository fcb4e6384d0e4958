/** Reading tables as people write them. */
@NullMarked
package lightfront.table;

import org.jspecify.annotations.NullMarked;
