package app.carded.evidence.w3c;

import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** A rule of Presentation Exchange on how many descriptors of a group, or how many nested rules, must be met. */
record SubmissionRequirement(
        Optional<String> group, List<SubmissionRequirement> nested, boolean all, int least, int most) {

    static SubmissionRequirement read(JsonNode rule) {
        String kind = Json.string(rule, "rule").orElse("");
        if (!List.of("all", "pick").contains(kind) || rule.has("from") == rule.has("from_nested")) {
            throw new Refusal("A submission requirement needs the rule all or pick, and either from or from_nested.");
        }
        return new SubmissionRequirement(
                Json.string(rule, "from"),
                rule.path("from_nested")
                        .valueStream()
                        .map(SubmissionRequirement::read)
                        .toList(),
                kind.equals("all"),
                rule.path("count").intValue(rule.path("min").intValue(0)),
                rule.path("count").intValue(rule.path("max").intValue(Integer.MAX_VALUE)));
    }

    boolean isMet(List<InputDescriptor> descriptors, Set<String> submitted) {
        List<Boolean> candidates = group.isPresent()
                ? descriptors.stream()
                        .filter(each -> each.groups().contains(group.get()))
                        .map(each -> submitted.contains(each.id()))
                        .toList()
                : nested.stream()
                        .map(each -> each.isMet(descriptors, submitted))
                        .toList();
        int met = Collections.frequency(candidates, true);
        return all ? met == candidates.size() : least <= met && met <= most;
    }
}
