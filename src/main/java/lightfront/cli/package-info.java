/** The command line. */
@NullMarked
package lightfront.cli;

import org.jspecify.annotations.NullMarked;
