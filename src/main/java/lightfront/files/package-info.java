/** Reading text in any encoding and writing it atomically. */
@NullMarked
package lightfront.files;

import org.jspecify.annotations.NullMarked;
