/** What can be said without the solver: perturbation theory, resolvents, the self-mass and Fock sectors. */
@NullMarked
package lightfront.theory;

import org.jspecify.annotations.NullMarked;
