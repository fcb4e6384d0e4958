/** A plain count of a file's numbers, which guards the readers and shares no code with them. */
@NullMarked
package lightfront.document.count;

import org.jspecify.annotations.NullMarked;
