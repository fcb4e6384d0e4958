/** Results: states, their terms and their wavefunctions. */
@NullMarked
package lightfront.spectrum;

import org.jspecify.annotations.NullMarked;
