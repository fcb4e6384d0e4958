/** Tells a file's format, and hands it to its reader. */
@NullMarked
package lightfront.document.read;

import org.jspecify.annotations.NullMarked;
