/** Reads tables in nested data: JSON, YAML and Mathematica's lists. */
@NullMarked
package lightfront.document.tree;

import org.jspecify.annotations.NullMarked;
