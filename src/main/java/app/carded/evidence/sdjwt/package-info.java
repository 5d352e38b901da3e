/** SD-JWT VCs under RFC 9901, always with key binding, from issuers that {@code x5c} names. */
@NullMarked
package app.carded.evidence.sdjwt;

import org.jspecify.annotations.NullMarked;
