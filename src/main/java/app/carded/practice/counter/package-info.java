/** Stand-ins for what the counter needs in a demonstration: specimen documents and a camera that plays frames. */
@NullMarked
package app.carded.practice.counter;

import org.jspecify.annotations.NullMarked;
