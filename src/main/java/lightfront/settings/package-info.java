/** Each parameter, declared once in the {@link lightfront.settings.Catalogue} of its system, and the values chosen for them. */
@NullMarked
package lightfront.settings;

import org.jspecify.annotations.NullMarked;
