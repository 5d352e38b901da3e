package app.carded.ui.setup;

import static app.carded.ui.Widgets.card;
import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;

import app.carded.age.Rules;
import app.carded.settings.StoreSettings;
import app.carded.settings.WalletSettings;
import app.carded.ui.Words;
import app.carded.ui.manager.Form;
import app.carded.ui.manager.NewPin;
import app.carded.ui.manager.Places;
import app.carded.ui.manager.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** The steps that only ask. Each control writes straight to the answers. */
record Questions(Workspace space, Words words, Answers answers, Runnable redraw, Runnable next) {
    Node shop() {
        Form form = new Form(space.words());
        form.note(label(words.get("shop.intro")));
        ComboBox<String> language = form.choice(
                "store.language", StoreSettings.LANGUAGES, words.language().getLanguage(), Places::language);
        Form.whenChosen(language, code -> {
            space.shell().setLanguage(Locale.forLanguageTag(code));
            redrawFrom(language);
        });
        bind(form.text("store.name", answers.shop), text -> answers.shop = text);
        return form.view();
    }

    Node country(List<Rules> presets) {
        Form form = new Form(space.words());
        Function<Rules, String> name = rules -> Places.country(rules, words.language());
        ComboBox<Rules> country = form.choice(
                "store.preset",
                presets.stream().sorted(Comparator.comparing(name)).toList(),
                answers.country,
                name);
        country.setPromptText(words.get("choose"));
        Form.whenChosen(country, rules -> {
            answers.country = rules;
            // A wrong zone starts birthdays early, so where there are several none is assumed.
            answers.zone = Places.zones(rules).size() == 1 ? rules.zone().getId() : null;
            answers.lawConfirmed = false;
            redrawFrom(country);
        });
        if (answers.country != null) {
            law(form, answers.country);
        }
        return form.view();
    }

    Node manager() {
        TextField name = new TextField(answers.manager);
        name.textProperty().addListener((property, was, text) -> answers.manager = text);
        Node fields = card(label(words.get("manager.intro")), NewPin.nameField(space.words(), name));
        return NewPin.beside(fields, space, pin -> {
            answers.pin = pin;
            next.run();
        });
    }

    Node address() {
        Form form = new Form(words);
        form.note(label(words.get("address.intro")));
        bind(form.text("host", answers.host), text -> answers.host = text);
        bind(form.text("port", answers.port), text -> answers.port = text);
        bind(form.text("till-port", answers.tillPort), text -> answers.tillPort = text);
        return form.view();
    }

    Node wallets() {
        Form form = new Form(space.words());
        for (String wallet : WalletSettings.PROFILES) {
            form.flag("wallet." + wallet, answers.wallets.contains(wallet))
                    .selectedProperty()
                    .addListener((property, was, on) -> {
                        if (on) {
                            answers.wallets.add(wallet);
                        } else {
                            answers.wallets.remove(wallet);
                        }
                    });
        }
        return form.view();
    }

    private void law(Form form, Rules rules) {
        if (Places.zones(rules).size() > 1) {
            ComboBox<String> zone = form.choice("store.time_zone", Places.zones(rules), answers.zone, Places::zone);
            zone.setPromptText(words.get("choose"));
            zone.valueProperty().addListener((property, was, id) -> answers.zone = id);
        }
        String ages = rules.categories().stream()
                .map(goods -> goods.name(words.language()) + " " + goods.age() + "+")
                .collect(Collectors.joining("  ·  "));
        CheckBox confirmed = named("law-confirmed", new CheckBox(words.get("law.confirm")));
        confirmed.setWrapText(true);
        confirmed.setSelected(answers.lawConfirmed);
        confirmed.selectedProperty().addListener((property, was, is) -> answers.lawConfirmed = is);
        form.note(column(
                label(ages, "strong"), label(words.get("law.source", rules.source()), "small", "muted"), confirmed));
    }

    /** The keyboard keeps its place. */
    private void redrawFrom(ComboBox<?> combo) {
        redraw.run();
        space.view().lookup("#" + combo.getId()).requestFocus();
    }

    private void bind(TextField field, Consumer<String> answer) {
        field.textProperty().addListener((property, was, text) -> answer.accept(text));
        field.setOnAction(entered -> next.run());
    }
}
