/** What the tools know of a physical system: a {@link lightfront.problem.Problem} and the levels that solve it. */
@NullMarked
package lightfront.problem;

import org.jspecify.annotations.NullMarked;
