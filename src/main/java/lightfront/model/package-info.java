/** The equation: parameters, momenta, helicities, exchange, annihilation and symmetries. The fermion mass is 1. */
@NullMarked
package lightfront.model;

import org.jspecify.annotations.NullMarked;
