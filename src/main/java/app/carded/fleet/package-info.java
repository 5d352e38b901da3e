/** A chain's PostgreSQL database: lanes send their journals to it, and head office reads them. */
@NullMarked
package app.carded.fleet;

import org.jspecify.annotations.NullMarked;
