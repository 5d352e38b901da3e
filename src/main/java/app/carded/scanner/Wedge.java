package app.carded.scanner;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * Tells a keyboard-wedge scanner from a person, by speed. The window swallows every key event and gives it to this
 * machine, which holds it for a moment. A person's events come back out, in order; a scanner's never do, and their
 * content comes out whole. It has no clock and no thread: call {@link #tick} at the {@link #deadline}.
 *
 * @param <E> the toolkit's own event
 */
public final class Wedge<E> {
    /** Nobody rolls over this many keys at a scanner's speed. */
    private static final int STROKES_OF_A_SCAN = 5;

    /** Once a scan is under way it may stall for this long, as wireless scanners do. */
    private static final long STALL_MILLIS = 250;

    private static final long LONGEST_REPEAT_DELAY_MILLIS = 1000;
    private static final int MOST_HELD = 256;

    /** What leaves the machine: a person's events, to be delivered now, or a finished scan. */
    public record Output<E>(List<E> released, Optional<byte[]> scan) {}

    private final long gapMillis;
    private final List<E> held = new ArrayList<>();
    private Transcript transcript = new Transcript();
    private int strokes;
    private boolean licenceOpening;
    private long deadline;

    private Key previous = new Key.Up("");
    private long previousMillis;
    private String keyDown = "";
    private boolean repeating;

    /** {@code gap} is the longest pause between two keys of a scan. A person's keys are late by as much. */
    public Wedge(Duration gap) {
        this.gapMillis = gap.toMillis();
    }

    /** Takes one event. {@code millis} is from any clock that never steps back. */
    public Output<E> accept(E event, Key key, long millis) {
        Output<E> due = tick(millis);
        boolean stroke = isStroke(key, millis);
        boolean begins = stroke || (key instanceof Key.Down && !repeating);
        if (!begins && isIdle()) {
            return new Output<>(
                    Stream.concat(due.released().stream(), Stream.of(event)).toList(), due.scan());
        }
        transcript.add(key);
        strokes += stroke ? 1 : 0;
        // A licence opens with @ and three control characters, over which wedges are slow.
        licenceOpening |= strokes == 1 && key.equals(new Key.Typed("@"));
        if (isScanning()) {
            held.clear();
            deadline = millis + STALL_MILLIS;
        } else {
            held.add(event);
            if (held.size() < MOST_HELD && (begins || (key instanceof Key.Typed && !repeating))) {
                deadline = millis + (licenceOpening ? STALL_MILLIS : gapMillis);
            }
            // Only a licence goes on from @ to a control character; an address or a password goes on to a letter.
            licenceOpening &= !(strokes == 2 && key instanceof Key.Typed && transcript.endsInPrint());
        }
        return due;
    }

    /** Lets go of whatever has waited long enough. */
    public Output<E> tick(long millis) {
        if (isIdle() || millis < deadline) {
            return new Output<>(List.of(), Optional.empty());
        }
        Output<E> output =
                new Output<>(List.copyOf(held), isScanning() ? Optional.of(transcript.bytes()) : Optional.empty());
        held.clear();
        transcript = new Transcript();
        strokes = 0;
        licenceOpening = false;
        return output;
    }

    /** When {@link #tick} will next have something to give. */
    public OptionalLong deadline() {
        return isIdle() ? OptionalLong.empty() : OptionalLong.of(deadline);
    }

    /** Whether the event is one more key struck. A key that is held down repeats as fast as a scanner types. */
    private boolean isStroke(Key key, long millis) {
        boolean stroke = false;
        if (key instanceof Key.Down down) {
            repeating = down.name().equals(keyDown) && millis - previousMillis < LONGEST_REPEAT_DELAY_MILLIS;
            keyDown = down.name();
            stroke = !repeating && !down.isModifier();
        } else if (key instanceof Key.Typed) {
            stroke = !(previous instanceof Key.Down down) || down.isModifier();
        } else {
            keyDown = "";
            repeating = false;
        }
        previous = key;
        previousMillis = millis;
        return stroke;
    }

    private boolean isScanning() {
        return strokes >= STROKES_OF_A_SCAN;
    }

    private boolean isIdle() {
        return held.isEmpty() && !isScanning();
    }
}
