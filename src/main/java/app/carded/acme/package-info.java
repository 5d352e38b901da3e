/** Gets the listener a publicly trusted certificate from an ACME CA, and renews it. */
@NullMarked
package app.carded.acme;

import org.jspecify.annotations.NullMarked;
