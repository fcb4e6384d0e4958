/** Looks for the one change that makes a failing value, or a failing table, reproduce. */
@NullMarked
package lightfront.audit.search;

import org.jspecify.annotations.NullMarked;
