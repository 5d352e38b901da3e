package app.carded.wallet.openid;

import app.carded.input.Form;

/** Links that are to become QR codes, where each character saved makes the modules larger. */
final class Links {
    private Links() {}

    /** RFC 3986 lets a query hold these three unescaped, and they have no meaning in a form. */
    static String of(String scheme, String... namesAndValues) {
        return scheme + "://?"
                + Form.encode(namesAndValues)
                        .replace("%3A", ":")
                        .replace("%2F", "/")
                        .replace("%2C", ",");
    }
}
