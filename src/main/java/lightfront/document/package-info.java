/** Files as tables of cells, with one reader for each format. It knows no physics. */
@NullMarked
package lightfront.document;

import org.jspecify.annotations.NullMarked;
