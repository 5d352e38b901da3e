package app.carded.manage.doctor;

import app.carded.input.Text;

/** One thing that the doctor found. Where something is wrong, the sentence has the cause and the remedy. */
public record Finding(Topic topic, Level level, String sentence) {
    public Finding {
        sentence = Text.printable(sentence);
    }
}
