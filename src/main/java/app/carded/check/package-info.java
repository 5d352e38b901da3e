/** The life of a check, from the tap to the journal. */
@NullMarked
package app.carded.check;

import org.jspecify.annotations.NullMarked;
