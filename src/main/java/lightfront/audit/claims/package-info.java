/** Statements put as numbers, and the measurements that test them. Those here concern the model and no paper. */
@NullMarked
package lightfront.audit.claims;

import org.jspecify.annotations.NullMarked;
