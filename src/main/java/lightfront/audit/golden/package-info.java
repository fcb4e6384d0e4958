/** The audit of a golden folder: a publication's tables and statements, its errata, and reference values. */
@NullMarked
package lightfront.audit.golden;

import org.jspecify.annotations.NullMarked;
