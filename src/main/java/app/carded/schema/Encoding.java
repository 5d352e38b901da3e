package app.carded.schema;

/** A way to write an element's value. Bad input is an {@link IllegalArgumentException} that says what is wanted. */
public interface Encoding {
    String encode(String value);

    String decode(String encoded);
}
