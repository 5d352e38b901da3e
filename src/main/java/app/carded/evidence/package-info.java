/** From a wallet's bytes or a document's code to a verdict. Nothing here touches the network or the disk. */
@NullMarked
package app.carded.evidence;

import org.jspecify.annotations.NullMarked;
