/** Everything from outside enters here: files, JSON, TOML and forms, each within a stated limit. */
@NullMarked
package app.carded.input;

import org.jspecify.annotations.NullMarked;
