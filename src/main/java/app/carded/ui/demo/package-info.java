/** The practice wallet that stands beside the kiosk in the demo. */
@NullMarked
package app.carded.ui.demo;

import org.jspecify.annotations.NullMarked;
