/** Where each type of credential keeps the age, and the language of schemas, elements and encodings that says so. */
@NullMarked
package app.carded.schema;

import org.jspecify.annotations.NullMarked;
