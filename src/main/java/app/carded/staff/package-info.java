/** The people who work the kiosk, their PINs, and who is signed in. */
@NullMarked
package app.carded.staff;

import org.jspecify.annotations.NullMarked;
