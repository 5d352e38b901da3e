/** The hash-chained record of checks and of what managers did. It holds nothing about a customer. */
@NullMarked
package app.carded.journal;

import org.jspecify.annotations.NullMarked;
