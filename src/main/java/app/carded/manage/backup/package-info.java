/** A whole home in one encrypted file, and back. */
@NullMarked
package app.carded.manage.backup;

import org.jspecify.annotations.NullMarked;
