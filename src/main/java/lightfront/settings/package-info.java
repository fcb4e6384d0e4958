/** Each parameter, declared once in {@link lightfront.settings.Catalogue}, and the values chosen for them. */
@NullMarked
package lightfront.settings;

import org.jspecify.annotations.NullMarked;
