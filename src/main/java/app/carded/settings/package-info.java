/** {@code kiosk.toml} and the country presets, a record for each section. */
@NullMarked
package app.carded.settings;

import org.jspecify.annotations.NullMarked;
