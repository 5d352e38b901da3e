package app.carded.schema;

import java.util.List;

/** A schema with every reference resolved. */
public record Schema(String name, String spec, List<Attribute> attributes) {

    /**
     * One value that a credential of the schema carries.
     *
     * @param path its subjects and names, outermost first, which is also where a JSON credential keeps it
     * @param subject who it is about; empty for the credential's own subject
     * @param prove the encodings in which things may be proved about it
     * @param reveal those in which it is shown
     */
    public record Attribute(
            List<String> path, List<String> subject, String element, List<Encoding> prove, List<Encoding> reveal) {

        public String name() {
            return String.join(".", path);
        }
    }
}
