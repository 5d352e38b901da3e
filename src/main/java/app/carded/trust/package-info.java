/** Who may issue what, and until when: pinned signers, cached lists, directly trusted issuers and revocations. */
@NullMarked
package app.carded.trust;

import org.jspecify.annotations.NullMarked;
