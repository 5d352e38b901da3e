package app.carded.counter;

import app.carded.check.Check;
import app.carded.check.Order;
import app.carded.check.Sale;
import java.util.Optional;

/**
 * The sale that a cashier is deciding.
 *
 * @param check the check that is or was open for it. One that has closed stays as it is, and the decision is a new row
 */
public record Occasion(Order order, Optional<Check> check) {
    public static Occasion of(Sale sale) {
        return new Occasion(Order.of(sale), Optional.empty());
    }

    public static Occasion of(Check check) {
        return new Occasion(check.order(), Optional.of(check));
    }

    /** The same sale in a row of its own, with the till's reference and without showing a new QR. */
    Occasion apart() {
        return new Occasion(new Order(order.sale(), order.reference(), false), Optional.empty());
    }
}
