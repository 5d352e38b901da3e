package app.carded.manage.doctor;

import java.util.Comparator;
import java.util.List;

/** Every finding, by topic, the gravest of each topic first. */
public record Diagnosis(List<Finding> findings) {
    public Diagnosis {
        findings = findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::topic).thenComparing(Finding::level, Comparator.reverseOrder()))
                .toList();
    }

    public Level worst() {
        return findings.stream()
                .map(Finding::level)
                .max(Comparator.naturalOrder())
                .orElse(Level.OK);
    }

    public List<Finding> about(Topic topic) {
        return findings.stream().filter(finding -> finding.topic() == topic).toList();
    }
}
