package app.carded.schema;

/** How a credential is signed and laid out. */
public enum Format {
    W3C,
    MDOC,
    SD_JWT
}
