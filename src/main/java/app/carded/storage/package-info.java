/** The home folder, its SQLite database and the data files of {@code kiosk-config}. */
@NullMarked
package app.carded.storage;

import org.jspecify.annotations.NullMarked;
