/** The commands, and the one place that wires everything together by hand. */
@NullMarked
package app.carded.cli;

import org.jspecify.annotations.NullMarked;
