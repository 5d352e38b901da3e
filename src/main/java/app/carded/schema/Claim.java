package app.carded.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Where a credential keeps one element about its holder.
 *
 * @param path names from the credential's root; the last may hold {@value #ANY_AGE}, which stands for a threshold
 * @param encoding empty where the value is plain JSON
 * @param thresholds of {@code age_over}: the one that a fixed path is about, or those that most issuers carry
 */
public record Claim(Element element, List<String> path, Optional<Encoding> encoding, List<Integer> thresholds) {
    static final String ANY_AGE = "{n}";

    private static final Pattern AGE = Pattern.compile("[0-9]{1,3}");

    /** What a credential says about one threshold. */
    public record Threshold(int years, JsonNode value) {}

    /** The value in a credential, unless it is absent or null. */
    public Optional<JsonNode> in(JsonNode credential) {
        return at(credential, path);
    }

    /** Every threshold that a credential discloses through this {@code age_over} claim. */
    public List<Threshold> thresholdsIn(JsonNode credential) {
        if (!hasAnyAge()) {
            return in(credential).map(value -> new Threshold(thresholds.get(0), value)).stream()
                    .toList();
        }
        String before = name().substring(0, name().indexOf(ANY_AGE));
        String after = name().substring(before.length() + ANY_AGE.length());
        List<Threshold> found = new ArrayList<>();
        at(credential, parent())
                .ifPresent(parent -> parent.forEachEntry((key, value) -> {
                    if (key.length() > before.length() + after.length()
                            && key.startsWith(before)
                            && key.endsWith(after)) {
                        String years = key.substring(before.length(), key.length() - after.length());
                        if (AGE.matcher(years).matches()) {
                            found.add(new Threshold(Integer.parseInt(years), value));
                        }
                    }
                }));
        return found;
    }

    /** What to ask of this claim so that the answer can prove "over {@code years}", least first. */
    Stream<ClaimRequest> requests(int years) {
        if (!element.statesAge()) {
            return Stream.empty();
        }
        if (element != Element.AGE_OVER) {
            return Stream.of(new ClaimRequest(path, element == Element.BIRTHDATE));
        }
        Stream<Integer> nextCarried =
                thresholds.stream().filter(carried -> carried >= years).sorted().limit(1);
        return (hasAnyAge() ? Stream.concat(Stream.of(years), nextCarried).distinct() : nextCarried)
                .map(asked -> Stream.concat(parent().stream(), Stream.of(name().replace(ANY_AGE, asked.toString()))))
                .map(names -> new ClaimRequest(names.toList(), false));
    }

    static Optional<JsonNode> at(JsonNode credential, List<String> path) {
        JsonNode node = credential;
        for (String name : path) {
            node = node.path(name);
        }
        return node.isMissingNode() || node.isNull() ? Optional.empty() : Optional.of(node);
    }

    boolean hasAnyAge() {
        return name().contains(ANY_AGE);
    }

    private String name() {
        return path.get(path.size() - 1);
    }

    private List<String> parent() {
        return path.subList(0, path.size() - 1);
    }
}
