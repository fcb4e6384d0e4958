/** Sets each printed value beside the run, the state and the tolerance that it is held to. */
@NullMarked
package lightfront.audit.compare;

import org.jspecify.annotations.NullMarked;
