/** ISO 18013-5 mdocs: the EU age attestation, the mobile driving licence and the PID. */
@NullMarked
package app.carded.evidence.mdoc;

import org.jspecify.annotations.NullMarked;
