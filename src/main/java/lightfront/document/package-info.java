/** A table as cells with the text around it, and the markup that a cell of any format may hold. It knows no physics. */
@NullMarked
package lightfront.document;

import org.jspecify.annotations.NullMarked;
