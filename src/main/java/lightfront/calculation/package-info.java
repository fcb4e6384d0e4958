/** Puts a model and a method together: one spectrum, a cache of many, and searches over them. */
@NullMarked
package lightfront.calculation;

import org.jspecify.annotations.NullMarked;
