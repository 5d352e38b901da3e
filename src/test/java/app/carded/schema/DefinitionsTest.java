package app.carded.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.age.LeapDay;
import app.carded.age.Requirement;
import app.carded.crypto.Algorithm;
import app.carded.input.Misconfiguration;
import app.carded.storage.DataFiles;
import app.carded.storage.Home;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionsTest {
    private static final Definitions PACKED = Definitions.load(DataFiles.packed());
    private static final String CLUB = """
            # Añadido por el gerente
            type = "ClubCard"
            format = "w3c"
            schema = "club"
            """;

    @ParameterizedTest
    @CsvSource({
        "18, true, age_over_18 birth_date",
        "18, false, age_over_18",
        "16, false, age_over_16 age_over_18",
        "19, true, age_over_19 age_over_21 birth_date",
        "25, false, age_over_25"
    })
    void the_least_claim_is_asked_for_first_and_the_birth_date_last(int age, boolean birthDate, String expected) {
        assertThat(PACKED.find(Format.MDOC, "org.iso.18013.5.1.mDL")
                        .orElseThrow()
                        .claimsFor(over(age), birthDate))
                .map(request -> request.path().get(1))
                .containsExactly(expected.split(" "));
    }

    @Test
    void type_k_is_rs512_alone_and_cannot_prove_21() {
        CredentialDefinition k = PACKED.find(Format.W3C, "K").orElseThrow();
        assertThat(k.algorithms()).containsExactly(Algorithm.RS512);
        assertThat(k.claimsFor(over(18), false)).containsExactly(new ClaimRequest(List.of(), false));
        assertThat(k.claimsFor(over(21), true)).isEmpty();
    }

    @Test
    void a_shops_file_replaces_the_packed_one_of_its_name() {
        DataFiles files = new DataFiles(Map.of("credentials/k.toml", "type = 'K'\nformat = 'w3c'\nimplies_over = 16"));
        assertThat(Definitions.load(files).find(Format.W3C, "K").orElseThrow().impliedAge())
                .contains(16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            implies_over = 180                                              | implies_over must be a whole number
            schema = 'licence'                                              | there is no schema "licence"
            algorithms = ['none']                                           | use one of es256
            algorithms = []                                                 | algorithms is empty
            claims = []                                                     | leaves the holder's age unsaid
            holder = 'uncle' ; schema = 'birth_certificate'                 | leaves the holder's age unsaid
            claims = [{element = 'birthday', path = 'a'}]                   | there is no element "birthday"
            claims = [{element = 'birthdate', path = 'a..b'}]               | names with dots between them
            claims = [{element = 'birthdate', path = 'a', subjct = 'mother'}] | did you mean claims.subject
            claims = [{element = 'birthdate', path = 'a', encoding = 'utf8_sha256'}] | use since_1870 or utf8
            claims = [{element = 'birthdate', path = 'a', threshold = 18}]  | takes no threshold
            claims = [{element = 'age_over', path = 'adult'}]               | does not say over which age
            claims = [{element = 'birthdate', path = 'a'}] ; schema = 'person' | a second birthdate
            """)
    void a_wrong_definition_is_named_with_its_line(String lines, String problem) {
        assertThatThrownBy(() -> load("type = 'Own'\nformat = 'w3c'\n" + lines.replace(" ; ", "\n")))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContainingAll("kiosk-config/credentials/a.toml line 3: ", problem);
    }

    @Test
    void a_schema_about_several_people_needs_a_holder() {
        assertThatThrownBy(() -> load("type = 'Own'\nformat = 'w3c'\nschema = 'birth_certificate'"))
                .hasMessageContaining("set holder");
    }

    @Test
    void a_second_definition_of_a_type_is_refused_in_the_shops_file() {
        assertThatThrownBy(() -> load("type = 'K'\nformat = 'w3c'\nimplies_over = 21"))
                .hasMessageContainingAll("a.toml line 1", "and so does kiosk-config/credentials/k.toml");
    }

    @Test
    void the_type_that_every_credential_has_cannot_be_defined() {
        assertThatThrownBy(() -> load("type = 'VerifiableCredential'\nformat = 'w3c'\nimplies_over = 18"))
                .hasMessageContaining("own type");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void files_read_the_same_however_an_editor_saved_them(String charset, boolean mark, @TempDir Path folder) {
        Home home = new Home(folder);
        Map.of(
                        "credentials/Club.TOML",
                        CLUB.replace("format = \"w3c\"", "Format\t=\t\"W3C\"  "),
                        "schemas/Club.json",
                        "{\"name\": \"Club\",\n \"items\": [{\"Schema\": \"person\"}]}\n\n")
                .forEach((name, text) -> home.writePrivate(
                        home.file("kiosk-config/" + name),
                        ((mark ? "\uFEFF" : "") + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset))));

        assertThat(Definitions.load(DataFiles.read(home, Definitions.FOLDERS))
                        .find(Format.W3C, "ClubCard")
                        .orElseThrow()
                        .claimsFor(over(18), true))
                .containsExactly(new ClaimRequest(List.of("person", "birthdate"), true));
    }

    private static Definitions load(String toml) {
        return Definitions.load(new DataFiles(Map.of("credentials/a.toml", toml)));
    }

    private static Requirement over(int age) {
        return Requirement.minimumAge(age, LocalDate.of(2026, 6, 15), LeapDay.MARCH_1, 7);
    }
}
