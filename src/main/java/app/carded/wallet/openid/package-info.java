/** OpenID4VP 1.0: the DCQL query, the binding of an answer to its check, and the two EU profiles that use them. */
@NullMarked
package app.carded.wallet.openid;

import org.jspecify.annotations.NullMarked;
