/** Judges what a scanner read from a physical document or from the MiDNI app. Names and dates end here. */
@NullMarked
package app.carded.evidence.document;

import org.jspecify.annotations.NullMarked;
