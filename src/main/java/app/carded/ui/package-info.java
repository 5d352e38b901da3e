/** The window and what its flows share. Each flow is a package below, with its own words in four languages. */
@NullMarked
package app.carded.ui;

import org.jspecify.annotations.NullMarked;
