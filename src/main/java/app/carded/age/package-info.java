/** The one idea: a proof bounds the date of birth, and a rule is a latest date of birth. Uses {@code java.time} alone. */
@NullMarked
package app.carded.age;

import org.jspecify.annotations.NullMarked;
