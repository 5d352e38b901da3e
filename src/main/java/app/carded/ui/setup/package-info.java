/** The first-run set-up of an empty home. */
@NullMarked
package app.carded.ui.setup;

import org.jspecify.annotations.NullMarked;
