/** Spain's MiDNI QR: an ICAO 9303-13 visible digital seal, signed by the police. */
@NullMarked
package app.carded.evidence.seal;

import org.jspecify.annotations.NullMarked;
