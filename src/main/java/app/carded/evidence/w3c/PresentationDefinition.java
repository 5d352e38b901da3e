package app.carded.evidence.w3c;

import static app.carded.evidence.Rejection.require;

import app.carded.crypto.Jws;
import app.carded.evidence.Reason;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A Presentation Exchange 2.0 definition, with its paths and filters compiled. */
public final class PresentationDefinition {
    private final String id;
    private final JsonNode json;
    private final List<InputDescriptor> descriptors;
    private final List<SubmissionRequirement> requirements;

    private PresentationDefinition(
            String id, JsonNode json, List<InputDescriptor> descriptors, List<SubmissionRequirement> requirements) {
        this.id = id;
        this.json = json;
        this.descriptors = descriptors;
        this.requirements = requirements;
    }

    public static PresentationDefinition read(JsonNode json) {
        Formats formats = new Formats(json.path("format"));
        return new PresentationDefinition(
                Json.string(json, "id")
                        .orElseThrow(() -> new Refusal("The request has no presentation_definition with an id.")),
                json,
                json.path("input_descriptors")
                        .valueStream()
                        .map(each -> InputDescriptor.read(each, formats))
                        .toList(),
                json.path("submission_requirements")
                        .valueStream()
                        .map(SubmissionRequirement::read)
                        .toList());
    }

    /** The same definition under another id, without compiling it again. */
    public PresentationDefinition withId(String other) {
        return new PresentationDefinition(other, json, descriptors, requirements);
    }

    public ObjectNode toJson() {
        return ((ObjectNode) json.deepCopy()).put("id", id);
    }

    Formats formats() {
        return new Formats(json.path("format"));
    }

    /** Rejects a submission unless it answers this definition, and its credential meets each descriptor that it claims. */
    void evaluate(Submission submission) {
        require(submission.answers(id), Reason.SUBMISSION_MISMATCH);
        Set<String> submitted = submission.descriptorIds();
        List<InputDescriptor> claimed = descriptors.stream()
                .filter(each -> submitted.contains(each.id()))
                .toList();
        require(!claimed.isEmpty() && claimed.size() == submitted.size(), Reason.SUBMISSION_MISMATCH);
        require(
                requirements.isEmpty()
                        ? claimed.size() == descriptors.size()
                        : requirements.stream().allMatch(each -> each.isMet(descriptors, submitted)),
                Reason.SUBMISSION_MISMATCH);
        Jws credential = submission.credential().jws();
        for (InputDescriptor descriptor : claimed) {
            require(descriptor.formats().allowCredential(credential), Reason.ALGORITHM_REFUSED);
            require(descriptor.isMetBy(credential.claims()), Reason.SUBMISSION_MISMATCH);
        }
    }
}
