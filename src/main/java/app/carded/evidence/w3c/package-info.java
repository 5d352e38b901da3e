/** W3C credentials secured as JWTs, data models 1.1 and 2.0, and the Presentation Exchange that asks for them. */
@NullMarked
package app.carded.evidence.w3c;

import org.jspecify.annotations.NullMarked;
