import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes the third-party notices: each library of the SBOM with its licence, then the licence and notice files of the
 * jars on the class path, most of which shading overwrites. Arguments: the SBOM, and the file to write.
 */
public final class Notices {
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(.*/)?[\\w.-]*(licen[cs]e|notice|copying|ofl)[\\w-]*(\\.(txt|md|mit|apache2))?");

    public static void main(String[] args) throws IOException {
        StringBuilder notices = new StringBuilder("Carded includes these libraries, unchanged.\n\n");
        TreeSet<String> libraries = new TreeSet<>();
        for (JsonNode library : new JsonMapper().readTree(new File(args[0])).path("components")) {
            libraries.add(describe(library));
        }
        libraries.forEach(notices::append);
        notices.append("\nThe Java runtime is OpenJDK; its licences are in the runtime's folder \"legal\".\n");
        texts().forEach((text, sources) ->
                notices.append("\n%s\n%s\n\n%s\n".formatted("=".repeat(79), String.join("\n", sources), text)));
        Files.writeString(Path.of(args[1]), notices);
    }

    private static String describe(JsonNode library) {
        String name = "%s:%s %s"
                .formatted(
                        library.path("group").asString(),
                        library.path("name").asString(),
                        library.path("version").asString());
        StringBuilder lines = new StringBuilder(name + "\n");
        if (library.path("licenses").isEmpty()) {
            throw new IllegalStateException(name + " states no licence; find it out before shipping the library.");
        }
        for (JsonNode entry : library.path("licenses")) {
            JsonNode licence = entry.path("license");
            String title = licence.path("id").asString(licence.path("name").asString(entry.path("expression").asString("")));
            lines.append(("    " + title + " " + licence.path("url").asString("")).stripTrailing()).append('\n');
        }
        return lines.toString();
    }

    /** Each distinct text, with the files that hold it. */
    private static Map<String, List<String>> texts() throws IOException {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!path.endsWith(".jar")) {
                continue;
            }
            try (ZipFile jar = new ZipFile(path)) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (LEGAL.matcher(entry.getName()).matches()) {
                        String text = new String(jar.getInputStream(entry).readAllBytes(), UTF_8).strip();
                        texts.computeIfAbsent(text, unused -> new ArrayList<>())
                                .add(Path.of(path).getFileName() + ": " + entry.getName());
                    }
                }
            }
        }
        return texts;
    }
}
