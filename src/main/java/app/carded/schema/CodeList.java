package app.carded.schema;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Words and the codes that stand for them. A word such as "red/auburn" may also be given by either half. */
final class CodeList {
    private final Map<String, String> codes = new LinkedHashMap<>();

    CodeList(Written list) {
        list.members().forEach((word, code) -> {
            if (codes.values().stream().anyMatch(code.text()::equalsIgnoreCase)) {
                throw code.wrong("repeats a code; give each word its own");
            }
            codes.put(word, code.text());
        });
        if (codes.isEmpty()) {
            throw list.wrong("is empty; list each word with its code");
        }
    }

    String encode(String value) {
        return codes.entrySet().stream()
                .filter(entry -> Stream.concat(
                                Stream.of(entry.getKey()),
                                Arrays.stream(entry.getKey().split("/", -1)))
                        .anyMatch(value.strip()::equalsIgnoreCase))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> notAmong(codes.keySet()));
    }

    String decode(String code) {
        return codes.entrySet().stream()
                .filter(entry -> entry.getValue().equalsIgnoreCase(code.strip()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> notAmong(codes.values()));
    }

    private static IllegalArgumentException notAmong(Collection<String> allowed) {
        return new IllegalArgumentException("one of " + String.join(", ", allowed));
    }
}
