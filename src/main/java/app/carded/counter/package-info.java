/** The cashier's own check: an estimate, a document seen, or a refusal. */
@NullMarked
package app.carded.counter;

import org.jspecify.annotations.NullMarked;
