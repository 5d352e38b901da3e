/** The manager's screens, and the frame and forms that the first-run set-up shares with them. */
@NullMarked
package app.carded.ui.manager;

import org.jspecify.annotations.NullMarked;
