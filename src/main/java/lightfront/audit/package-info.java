/** Checks, errata and verdicts. */
@NullMarked
package lightfront.audit;

import org.jspecify.annotations.NullMarked;
