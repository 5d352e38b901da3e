package app.carded.ui.lane;

import app.carded.check.Outcome;
import java.nio.ByteBuffer;
import java.time.Duration;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** The sound of a verdict: two short rising notes for a pass, three long low ones for a fail. */
final class Chime {
    static final int RATE = 22_050;

    private static final double VOLUME = 0.4 * Short.MAX_VALUE;
    private static final int FADE = RATE / 100;

    private Chime() {}

    /** Blocks while it plays. */
    static void play(Outcome outcome) {
        byte[] sound = sound(outcome);
        if (sound.length == 0) {
            return;
        }
        AudioFormat format = new AudioFormat(RATE, Short.SIZE, 1, true, true);
        try (SourceDataLine speaker = AudioSystem.getSourceDataLine(format)) {
            speaker.open(format);
            speaker.start();
            speaker.write(sound, 0, sound.length);
            speaker.drain();
        } catch (LineUnavailableException | IllegalArgumentException | LinkageError noSpeaker) {
            // Many tills have none, and the screen says it all.
        }
    }

    /** Signed 16-bit samples, high byte first. A check with no verdict makes no sound. */
    static byte[] sound(Outcome outcome) {
        return switch (outcome) {
            case PASS -> notes(Duration.ofMillis(130), 880, 1319);
            case FAIL -> notes(Duration.ofMillis(220), 330, 330, 247);
            default -> new byte[0];
        };
    }

    private static byte[] notes(Duration each, int... pitches) {
        int length = (int) (RATE * each.toMillis() / 1000);
        ByteBuffer samples = ByteBuffer.allocate(Short.BYTES * length * pitches.length);
        for (int hertz : pitches) {
            for (int i = 0; i < length; i++) {
                double fade = Math.min(1, Math.min(i, length - i) / (double) FADE);
                samples.putShort((short) (VOLUME * fade * Math.sin(2 * Math.PI * hertz * i / RATE)));
            }
        }
        return samples.array();
    }
}
