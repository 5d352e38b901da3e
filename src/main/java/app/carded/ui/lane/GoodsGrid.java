package app.carded.ui.lane;

import app.carded.age.Category;
import app.carded.ui.Widgets;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A cell for each category, in as few rows as keep them large. */
final class GoodsGrid {
    private static final int MOST_IN_A_ROW = 4;

    private static final double INSET = 20;

    private GoodsGrid() {}

    static Node of(Parts parts, Function<Category, Node> cell) {
        List<Category> categories = parts.overview().rules().categories();
        int rows = (categories.size() + MOST_IN_A_ROW - 1) / MOST_IN_A_ROW;
        int columns = (categories.size() + rows - 1) / rows;
        GridPane grid = Widgets.with(new GridPane(), "goods");
        if (rows > 1) {
            grid.getStyleClass().add("crowded");
        } else if (columns <= 2 && parts.overview().obstacles().isEmpty()) {
            grid.getStyleClass().add("roomy");
        }
        for (int column = 0; column < columns; column++) {
            ColumnConstraints equal = new ColumnConstraints();
            equal.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(equal);
        }
        for (int row = 0; row < rows; row++) {
            RowConstraints equal = new RowConstraints();
            equal.setPercentHeight(100.0 / rows);
            grid.getRowConstraints().add(equal);
        }
        for (int i = 0; i < categories.size(); i++) {
            grid.add(cell.apply(categories.get(i)), i % columns, i / columns);
        }
        Region view = rows > 1 ? scrolling(grid) : grid;
        view.setMinHeight(0);
        VBox.setVgrow(view, Priority.ALWAYS);
        return view;
    }

    /** Makes a button or a toggle show a category: its icon, its name and its rule. */
    static <T extends Labeled> T dress(T button, Parts parts, Category category) {
        VBox face = Widgets.with(
                new VBox(
                        Widgets.with(new StackPane(Widgets.icon(Parts.icon(category))), "disc"),
                        Widgets.label(parts.name(category), "name", "centred"),
                        Widgets.label(parts.rule(category), "rule", "centred")),
                "face");
        button.setAccessibleText(parts.name(category));
        button.setGraphic(face);
        button.setAccessibleHelp(parts.rule(category));
        button.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        button.setMinWidth(0);
        // A button does not wrap its graphic by itself.
        face.maxWidthProperty().bind(button.widthProperty().subtract(INSET));
        if (parts.overview().offSale().contains(category.id())) {
            button.getStyleClass().add("off-sale");
        }
        return Widgets.named("category-" + category.id(), Widgets.with(button, "tile", "category"));
    }

    static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setPannable(true);
        return scroll;
    }
}
