/** What captions, comments and notes say about a whole table. */
@NullMarked
package lightfront.table.remark;

import org.jspecify.annotations.NullMarked;
