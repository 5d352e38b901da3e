package app.carded.manage;

import app.carded.check.Shop;
import app.carded.check.TillToken;

/** Someone's dealings with the tills' token, each journalled. */
public record TillAccess(Shop shop, String by) {
    /** Returns the new token. The old one stops working at once. */
    public String rotateToken() {
        return shop.database().write(sql -> {
            shop.journal().action(by, "till-token-rotated", "");
            TillToken token = new TillToken(shop.home());
            token.renew();
            return token.value();
        });
    }

    public String showToken() {
        shop.journal().action(by, "till-token-shown", "");
        return new TillToken(shop.home()).value();
    }
}
