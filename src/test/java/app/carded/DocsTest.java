package app.carded;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the manual from pointing at what is not there. */
class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
    private static final Pattern TEST = Pattern.compile("`(\\w+(?:Test|IT))(?:\\.([a-z0-9_]+))?`");

    private static List<Path> files(String folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(suffix)).toList();
        }
    }

    private static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Path.of("README.md"), Path.of("SECURITY.md")), files("docs", ".md").stream())
                .toList();
    }

    private static String text(Path file) {
        return InputFile.text(file, InputFile.MIB);
    }

    @Test
    void every_link_leads_to_a_file_and_a_heading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link : LINK.matcher(text(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (Files.notExists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page + " " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void every_test_that_a_page_names_exists() throws IOException {
        Map<String, String> tests = files("src/test/java", ".java").stream()
                .collect(Collectors.toMap(file -> file.getFileName().toString(), DocsTest::text, String::concat));
        List<MatchResult> named = pages().stream()
                .flatMap(page -> TEST.matcher(text(page)).results())
                .toList();

        assertThat(named)
                .isNotEmpty()
                .filteredOn(name -> !tests.getOrDefault(name.group(1) + ".java", "")
                        .contains(name.group(2) == null ? "class " : " " + name.group(2) + "("))
                .map(MatchResult::group)
                .isEmpty();
    }

    @Test
    void the_readme_lists_every_page() throws IOException {
        assertThat(text(Path.of("README.md")))
                .contains(files("docs", ".md").stream()
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    private static List<String> anchors(Path page) {
        return text(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
