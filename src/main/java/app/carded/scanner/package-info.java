/** Turns camera frames, image files, keystrokes and serial lines into the bytes of a barcode, and keeps none of them. */
@NullMarked
package app.carded.scanner;

import org.jspecify.annotations.NullMarked;
