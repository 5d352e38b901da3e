package app.carded.ui.manager;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Answers the file chooser from a queue. An empty queue is a manager who cancels. */
public final class ChosenFiles implements FileDialog {
    private final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    public Path next(Path file) {
        answers.add(file);
        return file;
    }

    @Override
    public Optional<Path> open(String title) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        return open(title);
    }
}
