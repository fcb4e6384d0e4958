/** Many spectra at once: sweeps, fits and root-finding over a parameter. */
@NullMarked
package lightfront.sweep;

import org.jspecify.annotations.NullMarked;
