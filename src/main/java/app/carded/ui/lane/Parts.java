package app.carded.ui.lane;

import app.carded.age.Category;
import app.carded.check.Order;
import app.carded.check.Sale;
import app.carded.input.Text;
import app.carded.ui.Widgets;
import app.carded.ui.Words;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The pieces that the lane's screens have in common, for one shop in one language. */
record Parts(Overview overview, Words words) {

    String name(Category category) {
        return category.name(words.language());
    }

    /** Such as "Alcohol + Tobacco". */
    String goods(Sale sale) {
        if (sale.categories().isEmpty()) {
            return words.get("goods.unnamed");
        }
        return sale.categories().stream()
                .map(id -> overview.rules().category(id).map(this::name).orElse(id))
                .collect(Collectors.joining(" + "));
    }

    static Ikon icon(Category category) {
        return switch (category.id()) {
            case "alcohol" -> Material2RoundMZ.WINE_BAR;
            case "beer-wine", "low-alcohol" -> Material2RoundMZ.SPORTS_BAR;
            case "tobacco" -> Material2RoundMZ.SMOKING_ROOMS;
            case "vapes" -> Material2RoundAL.CLOUD;
            default -> Material2RoundAL.LOCAL_OFFER;
        };
    }

    /** The law in the form that a cashier compares with a card. */
    String rule(Category category) {
        if (overview.offSale().contains(category.id())) {
            return words.get("goods.off-sale");
        }
        LocalDate latest = category.requirement(
                        overview.today(), overview.rules().leapDay())
                .latestBirthDate();
        return words.get("goods.born-by", format(latest, "date.short"));
    }

    String today() {
        return format(overview.today(), "date.long");
    }

    String time(Instant moment) {
        return DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT)
                .format(moment.atZone(overview.rules().zone()));
    }

    /** The till's own text, where it gave one. It is cut in the middle, because receipts differ at their ends. */
    Optional<Label> reference(Order order) {
        if (order.reference().isEmpty()) {
            return Optional.empty();
        }
        Label label = line(words.get("reference", Text.printable(order.reference())), "reference");
        label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        label.setGraphic(Widgets.icon(Material2RoundMZ.RECEIPT_LONG));
        return Optional.of(Widgets.named("reference", label));
    }

    /** The shop's logo, or else a plain mark that nobody could take for a pass. */
    Node mark(double height) {
        if (overview.logo().isEmpty()) {
            StackPane mark = Widgets.with(new StackPane(Widgets.icon(Material2RoundMZ.STOREFRONT)), "mark");
            mark.setMinSize(height, height);
            mark.setMaxSize(height, height);
            return mark;
        }
        ImageView logo = Widgets.named("logo", new ImageView(overview.logo().orElseThrow()));
        logo.setPreserveRatio(true);
        logo.setFitHeight(height);
        logo.setFitWidth(4 * height);
        logo.setAccessibleText(overview.store().name());
        return logo;
    }

    /** A label that is cut short where there is no room, for text whose length is not ours to choose. */
    static Label line(String text, String... styles) {
        return Widgets.with(new Label(text), styles);
    }

    static Button whole(Button button) {
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    /** The digit of a key on either part of the keyboard, or 0. */
    static int digit(KeyEvent key) {
        String name = key.getCode().getName();
        return key.getCode().isDigitKey() ? Character.digit(name.charAt(name.length() - 1), 10) : 0;
    }

    private String format(LocalDate date, String pattern) {
        return DateTimeFormatter.ofPattern(words.get(pattern), words.language()).format(date);
    }
}
