package app.carded.ui.manager;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The desktop's file chooser, which a test cannot drive. Both answers are empty where it was cancelled. */
public interface FileDialog {
    Optional<Path> open(String title);

    Optional<Path> save(String title, String suggestedName);

    static FileDialog over(Stage stage) {
        FileChooser chooser = new FileChooser();
        return new FileDialog() {
            @Override
            public Optional<Path> open(String title) {
                chooser.setTitle(title);
                chooser.setInitialFileName(null);
                return Optional.ofNullable(chooser.showOpenDialog(stage)).map(File::toPath);
            }

            @Override
            public Optional<Path> save(String title, String suggestedName) {
                chooser.setTitle(title);
                chooser.setInitialFileName(suggestedName);
                return Optional.ofNullable(chooser.showSaveDialog(stage)).map(File::toPath);
            }
        };
    }
}
