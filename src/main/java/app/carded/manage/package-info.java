/** What a manager does to a home, shared by the commands and the manager's screens. */
@NullMarked
package app.carded.manage;

import org.jspecify.annotations.NullMarked;
