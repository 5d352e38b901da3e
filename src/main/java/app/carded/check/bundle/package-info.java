/** Head office's signed bundle of rules, policy and trust: making one, and taking it on a lane. */
@NullMarked
package app.carded.check.bundle;

import org.jspecify.annotations.NullMarked;
